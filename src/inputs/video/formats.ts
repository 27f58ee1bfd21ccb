/** Going by its name. */
export const isVideo = (path: string): boolean =>
  /\.(mp4|m4v|mov|mkv|webm|avi|m2?ts|ts|mpe?g|wmv|flv|ogv|3gp|mxf|dv)$/i.test(path);
