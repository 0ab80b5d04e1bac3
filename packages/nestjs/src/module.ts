import { Mapper } from '@mapwright/core';
import { createNormalizer, Normalizer } from '@mapwright/normalizer';
import { ConfigurableModuleBuilder, Global, Module } from '@nestjs/common';
import type { DynamicModule, NestModule, OnApplicationBootstrap } from '@nestjs/common';
import { APP_PIPE, ApplicationConfig } from '@nestjs/core';
import { HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { handleHttpErrors } from './faults/http-errors.js';
import { bindHandlersOf } from './internals/context-creators.js';
import { bindEveryFieldResolver } from './internals/graphql.js';
import { loadMessagePackages } from './internals/message-packages.js';
import { checkedOptions, OPTIONS, type MapwrightOptions } from './options.js';
import { ModulePipe } from './requests/module-pipe.js';
import { HandlerBinder } from './routes/binder.js';
import { Routes } from './routes/routes.js';

const { ConfigurableModuleClass } = new ConfigurableModuleBuilder<MapwrightOptions>({
  optionsInjectionToken: OPTIONS,
})
  .setClassMethodName('forRoot')
  .build();

/** A provider's factory, since `connectMicroservice()` binds its handlers before any lifecycle hook. */
async function attach(
  routes: Routes,
  modules: ModulesContainer,
  container: ModuleRef,
  adapterHost: HttpAdapterHost,
): Promise<HandlerBinder> {
  const binder = new HandlerBinder(routes, container, adapterHost);

  bindHandlersOf(modules, binder.bind);
  await loadMessagePackages(modules);

  return binder;
}

/**
 * Validates the input of every route, message handler, gateway and resolver, keeps secrets out of
 * their results, and provides `Mapper` and `Normalizer`. Import it once, with `forRoot` or
 * `forRootAsync`. In an existing app, start with `forRoot({ optIn: true })`.
 *
 * @example
 * \@Module({ imports: [MapwrightModule.forRoot()] })
 * class AppModule {}
 */
@Global()
@Module({
  providers: [
    {
      provide: Routes,
      inject: [{ token: OPTIONS, optional: true }, ApplicationConfig, ModulesContainer],
      useFactory: (
        options: MapwrightOptions | undefined,
        config: ApplicationConfig,
        modules: ModulesContainer,
      ) => new Routes(checkedOptions('MapwrightModule.forRoot()', options ?? {}), config, modules),
    },
    {
      provide: HandlerBinder,
      inject: [Routes, ModulesContainer, ModuleRef, HttpAdapterHost],
      useFactory: attach,
    },
    {
      provide: Mapper,
      inject: [Routes],
      useFactory: ({ profile }: Routes) => profile.builder.mapper(),
    },
    {
      provide: Normalizer,
      inject: [Routes],
      useFactory: ({ profile }: Routes) => createNormalizer(profile.builder),
    },
    {
      provide: APP_PIPE,
      inject: [Routes],
      useFactory: ({ profile }: Routes) => new ModulePipe(profile),
    },
  ],
  exports: [Mapper, Normalizer],
})
export class MapwrightModule
  extends ConfigurableModuleClass
  implements NestModule, OnApplicationBootstrap
{
  /** @internal */
  constructor(
    private readonly routes: Routes,
    private readonly binder: HandlerBinder,
    private readonly modules: ModulesContainer,
    private readonly adapterHost: HttpAdapterHost,
  ) {
    super();
  }

  /** The module, with options that are known at once. */
  static override forRoot(options: MapwrightOptions = {}): DynamicModule {
    return super.forRoot(options);
  }

  /** Nest calls this in an HTTP app, after `useGlobalPipes()` and before routes and resolvers are bound. */
  configure(): void {
    this.routes.readAll('http');
    bindEveryFieldResolver(this.modules);
    handleHttpErrors(this.routes.profile, this.adapterHost.httpAdapter);
  }

  /** Nest calls this last. Request-scoped handlers aren't bound until they are called, so all are read. */
  onApplicationBootstrap(): void {
    this.binder.finishStartUp();

    for (const transport of ['rpc', 'ws', 'graphql'] as const) {
      this.routes.readAll(transport);
    }
  }
}
