// An app that ends up with the ES module and the CommonJS build: each must work with the other.
import { createRequire } from 'node:module';
import * as importedCore from '@mapwright/core';
import * as importedDecorators from '@mapwright/decorators';
import * as importedI18n from '@mapwright/i18n';
import * as importedNormalizer from '@mapwright/normalizer';

const require = createRequire(import.meta.url);

const imported = { ...importedCore, ...importedDecorators, ...importedI18n, ...importedNormalizer };

type Build = typeof imported;

const required = [
  '@mapwright/core',
  '@mapwright/decorators',
  '@mapwright/i18n',
  '@mapwright/normalizer',
].reduce<object>((all, name) => ({ ...all, ...(require(name) as object) }), {}) as Build;

function mix(declaring: Build, using: Build): object {
  class Account {
    @declaring.Field(declaring.t.int({ min: 1 })) id!: number;
    @declaring.Field(declaring.t.string(), { secret: true }) password!: string;
  }

  const mapper = new using.MapperBuilder().mapper();
  const account = mapper.map(Account, { id: 7, password: 'sesame' });
  const refused = mapper.tryMap(Account, { id: 0, password: 'sesame' });
  const translator = declaring.createTranslator({
    translations: { fr: { too_small: 'Trop peu.' } },
  });

  return {
    isAccount: account instanceof Account,
    json: using.createNormalizer(new declaring.MapperBuilder()).toJson(account),
    isMappingError: !refused.ok && refused.error instanceof declaring.MappingError,
    faults: !refused.ok && translator.translate(refused.error, 'fr'),
  };
}

console.log(
  JSON.stringify({
    areTwoCopies: imported.MapperBuilder !== required.MapperBuilder,
    outcomes: [mix(imported, required), mix(required, imported)],
  }),
);
