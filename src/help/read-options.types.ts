import type { Option } from '../argv/option.js';

export type ReadOptions<_Doc extends string> = Option[];
