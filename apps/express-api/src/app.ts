import { createExpressAdapter } from '@mapwright/express';
import { createTranslator } from '@mapwright/i18n';
import express, { type Express } from 'express';
import { Members } from './members/members.js';
import { PHONE_HINT } from './members/requests.js';
import { memberRoutes } from './members/routes.js';
import { answerFailure, NotFound } from './problems.js';

// Mapwright's own messages come in twelve languages. The app's are looked up by their text.
const translator = createTranslator({
  translations: {
    fr: {
      'Phone number': 'Numéro de téléphone',
      [PHONE_HINT]: 'Indiquez le numéro avec son indicatif, comme +33 1 99 00 00 00.',
    },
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
