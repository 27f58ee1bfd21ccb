import type { Page } from '../form.ts';
import { CAPTIONS } from './captions.ts';
import { CYCLE } from './cycle.ts';
import { LOCK } from './lock.ts';
import { LOGO_PAGE } from './logo.ts';
import { MONITORS } from './monitors.ts';
import { PHOTOS_PAGE } from './photos.ts';
import { RULES } from './rules.ts';
import { START } from './start.ts';

export const PAGES: readonly Page[] = [START, CYCLE, MONITORS, PHOTOS_PAGE, LOGO_PAGE, CAPTIONS, RULES, LOCK];
