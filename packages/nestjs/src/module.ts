import { Mapper } from '@mapwright/core';
import { createNormalizer, Normalizer } from '@mapwright/normalizer';
import { ConfigurableModuleBuilder, Global, Module } from '@nestjs/common';
import type { DynamicModule, NestModule } from '@nestjs/common';
import { APP_INTERCEPTOR, APP_PIPE, ApplicationConfig } from '@nestjs/core';
import { HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { catchEarlyFaults } from './faults/early-faults.js';
import { OPTIONS, type MapwrightOptions } from './options.js';
import { confineValidationPipes, RoutePipe } from './routes/global-pipes.js';
import { attachInterceptor, RoutesInterceptor } from './routes/interceptors.js';
import { Routes } from './routes/routes.js';

const { ConfigurableModuleClass } = new ConfigurableModuleBuilder<MapwrightOptions>({
  optionsInjectionToken: OPTIONS,
})
  .setClassMethodName('forRoot')
  .build();

/**
 * Maps every request and normalizes every response, and provides `Mapper` and `Normalizer`.
 * Import it once, with `forRoot` or `forRootAsync`.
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
      inject: [{ token: OPTIONS, optional: true }, ApplicationConfig],
      useFactory: (options: MapwrightOptions | undefined, config: ApplicationConfig) =>
        new Routes(options ?? {}, config),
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
      useFactory: ({ profile }: Routes) => new RoutePipe(profile),
    },
    {
      provide: APP_INTERCEPTOR,
      inject: [Routes, ModuleRef],
      useFactory: (routes: Routes, container: ModuleRef) =>
        new RoutesInterceptor(routes, container),
    },
  ],
  exports: [Mapper, Normalizer],
})
export class MapwrightModule extends ConfigurableModuleClass implements NestModule {
  /** @internal */
  constructor(
    private readonly routes: Routes,
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
    private readonly adapterHost: HttpAdapterHost,
  ) {
    super();
  }

  /** The module, with options that are known at once. */
  static override forRoot(options: MapwrightOptions = {}): DynamicModule {
    return super.forRoot(options);
  }

  /** Nest calls this: no other hook comes after `useGlobalPipes()` and before routes are bound. */
  configure(): void {
    for (const route of this.routes.readAll(this.modules)) attachInterceptor(route);

    confineValidationPipes(this.config);
    catchEarlyFaults(this.routes.profile, this.config, this.adapterHost.httpAdapter);
  }
}
