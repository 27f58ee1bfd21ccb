// The part of the package that slideshow.ts uses.
declare module 'sax' {
  export interface Parser {
    onopentag(tag: { readonly name: string; readonly attributes: Readonly<Record<string, string>> }): void;
    onclosetag(): void;
    ontext(text: string): void;
    oncdata(text: string): void;
    onerror(error: Error): void;
    write(text: string): Parser;
    close(): void;
  }

  const sax: { parser(isStrict: boolean): Parser };
  export default sax;
}
