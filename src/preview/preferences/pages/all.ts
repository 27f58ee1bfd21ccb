import type { Page } from '../form.ts';
import { CAPTIONS } from './captions.ts';
import { CYCLE } from './cycle.ts';
import { LOCK } from './lock.ts';
import { LOGO_PAGE } from './logo.ts';
import { MONITORS } from './monitors.ts';
import { PHOTOS_PAGE } from './photos.ts';
import { RULES } from './rules.ts';
import { START } from './start.ts';
import { VIDEO_PAGE } from './video.ts';

export const PAGES: readonly Page[] = [
  START,
  CYCLE,
  MONITORS,
  PHOTOS_PAGE,
  VIDEO_PAGE,
  LOGO_PAGE,
  CAPTIONS,
  RULES,
  LOCK,
];
