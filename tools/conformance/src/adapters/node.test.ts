import { describeAdapter } from '../suite/index.js';
import { onNode } from './node.js';

describeAdapter('node:http', onNode);
