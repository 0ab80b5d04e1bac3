import express from 'express';
import { describeAdapter } from '../suite/index.js';
import { onExpress } from './express.js';

describeAdapter('Express 5', onExpress(express, { extended: false }));
