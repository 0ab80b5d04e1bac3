import { createRequire } from 'node:module';
import type express from 'express';
import { describeAdapter } from '../suite/index.js';
import { onExpress } from './express.js';

const express4 = createRequire(import.meta.url)('express-4') as typeof express;

describeAdapter('Express 4', onExpress(express4, { extended: true }));
