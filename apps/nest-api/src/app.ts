import { MapwrightModule } from '@mapwright/nestjs';
import { createOpenApiDocument } from '@mapwright/nestjs/swagger';
import { Module, type INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AccountsModule } from './accounts/accounts.module.js';

@Module({ imports: [MapwrightModule.forRoot(), AccountsModule] })
class AppModule {}

/** The service, with Swagger UI at `/docs` and its document at `/docs-json`. */
export async function createApp(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule);

  const config = new DocumentBuilder()
    .setTitle('Accounts')
    .setDescription('Faults come in the language of the `Accept-Language` header.')
    .setVersion('1.0')
    .build();

  SwaggerModule.setup('docs', app, createOpenApiDocument(app, config));

  return app;
}
