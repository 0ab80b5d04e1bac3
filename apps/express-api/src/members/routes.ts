import { t } from '@mapwright/core';
import type { ExpressAdapter } from '@mapwright/express';
import { Router } from 'express';
import { NotFound } from '../problems.js';
import { Member } from './member.js';
import type { Members } from './members.js';
import { MemberChanges, MemberFilter, MemberId, SignUp } from './requests.js';

export function memberRoutes(api: ExpressAdapter, members: Members): Router {
  const router = Router();

  router.post(
    '/',
    api.route({ body: SignUp, response: Member, status: 201 }, async ({ body }, _req, res) => {
      const member = await members.add(body);
      res.location(`/members/${member.id}`);

      return member;
    }),
  );

  router.get(
    '/',
    api.route({ query: MemberFilter, response: t.list(Member) }, ({ query }) =>
      members.list(query),
    ),
  );

  router.get(
    '/export',
    api.route({ response: t.list(Member) }, () => members.all()),
  );

  router.get(
    '/:id',
    api.route({ params: MemberId, response: Member }, async ({ params }) =>
      found(await members.find(params.id)),
    ),
  );

  router.patch(
    '/:id',
    api.route(
      { params: MemberId, body: MemberChanges, response: Member },
      async ({ params, body }) => found(await members.change(params.id, body)),
    ),
  );

  return router;
}

function found(member: Member | undefined): Member {
  if (member === undefined) throw new NotFound();

  return member;
}
