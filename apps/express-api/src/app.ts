import { createExpressAdapter } from '@mapwright/express';
import { createTranslator } from '@mapwright/i18n';
import express, { type Express } from 'express';
import { Members } from './members/members.js';
import { memberRoutes } from './members/routes.js';
import { answerFailure, NotFound } from './problems.js';

// Mapwright's own messages come in twelve languages. This one is the app's.
const translator = createTranslator({
  translations: {
    fr: { invalid_phone: 'Indiquez le numéro avec son indicatif, comme +33 1 99 00 00 00.' },
  },
});

export function createApp(members: Members): Express {
  // The services that checks may name, as in `@UniqueCallback([Members, 'isEmailFree'])`.
  const services = new Map<unknown, object>([[Members, members]]);
  const api = createExpressAdapter({ translator, resolve: (service) => services.get(service) });

  return express()
    .use(express.json())
    .use('/members', memberRoutes(api, members))
    .use((_req, _res, next) => next(new NotFound()))
    .use(api.errorHandler())
    .use(answerFailure);
}
