import { MapperBuilder } from '@mapwright/core';
import { createHttpBinding, type HttpBinding } from '@mapwright/http';
import type { MapwrightOptions } from './options.js';

/** A set of options, with the mappers and the normalizer that were made from it. */
export interface Profile {
  readonly options: MapwrightOptions;
  readonly builder: MapperBuilder;
  readonly http: HttpBinding;
}

export function createProfile(options: MapwrightOptions): Profile {
  const { builder = new MapperBuilder(), translator, whitelist, forbidNonWhitelisted } = options;
  const dropsUnknownKeys = whitelist === true && forbidNonWhitelisted !== true;

  const http = createHttpBinding({
    builder: dropsUnknownKeys ? builder.allowSuperfluousKeys() : builder,
    translator,
  });

  return { options, builder, http };
}

const overrides = new WeakMap<Profile, WeakMap<MapwrightOptions, Profile>>();

/** A profile with some options on top. It is made once for each object of options. */
export function profileWith(base: Profile, options: MapwrightOptions): Profile {
  const known = overrides.get(base) ?? new WeakMap<MapwrightOptions, Profile>();
  const profile = known.get(options) ?? createProfile({ ...base.options, ...options });

  overrides.set(base, known.set(options, profile));

  return profile;
}

let fallback: Profile | undefined;

/** For a decorator that finds itself in an app with neither the module nor the pipe. */
export function defaultProfile(): Profile {
  return (fallback ??= createProfile({}));
}
