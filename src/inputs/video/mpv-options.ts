import { MEBIBYTE } from '../../base/read-file.ts';
import type { DriverInfo } from '../../native/gl-types.ts';

/** FFmpeg's names for the containers that hold their own pictures. Its others include playlists, which name more files. */
const CONTAINERS = 'mov,matroska,avi,mpegts,mpeg,asf,flv,ogg,mxf,dv';

/** mpv starts each of these scripts unless it is told not to. */
const SCRIPTS = [
  ...['osc', 'ytdl', 'load-scripts', 'load-auto-profiles', 'load-stats-overlay', 'load-osd-console'],
  ...['load-console', 'load-select', 'load-positioning', 'load-commands', 'load-context-menu'],
];

/** The picture alone, from the bytes that saver supplies and nothing else. Colours keep mpv's defaults. */
export const mpvOptions = ({ version }: DriverInfo): Record<string, string> => ({
  config: 'no',
  ...Object.fromEntries(SCRIPTS.map((name) => [name, 'no'])),
  'access-references': 'no',
  'autoload-files': 'no',
  demuxer: 'lavf',
  'demuxer-lavf-o': `format_whitelist=[${CONTAINERS}],protocol_whitelist=none`,

  aid: 'no',
  sid: 'no',
  // A song's cover is no video.
  'audio-display': 'no',
  'osd-level': '0',
  // These take one pass. With the default filters of mpv 0.40, a frame can also come out black on llvmpipe.
  scale: 'bilinear',
  dscale: 'bilinear',
  'correct-downscaling': 'no',
  'linear-downscaling': 'no',
  'sigmoid-upscaling': 'no',
  hwdec: 'auto-safe',
  // With `auto` on another GPU, mpv would complain on stderr for each clip that it has no CUDA.
  'gpu-hwdec-interop': version.includes('NVIDIA') ? 'auto' : 'vaapi',

  // Each read wakes JavaScript, so they are few and large. The default cache would hold 150 MB of the file.
  'stream-buffer-size': String(2 * MEBIBYTE),
  cache: 'no',
  'demuxer-readahead-secs': '2',
});
