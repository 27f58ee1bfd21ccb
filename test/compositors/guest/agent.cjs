// Runs processes for support/guest-process.ts, which describes the messages.
const { spawn } = require('node:child_process');
const { createReadStream, openSync, writeFileSync } = require('node:fs');
const { createInterface } = require('node:readline');

const port = openSync('/dev/virtio-ports/agent', 'r+');
const children = new Map();
const tell = (id, event, ...values) => writeFileSync(port, `${JSON.stringify({ id, event, values })}\n`);

const requests = {
  spawn(id, [program, ...args], options) {
    const child = spawn(program, args, options);
    children.set(id, child);
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => tell(id, stream, text));
    }
    child.stdin.on('error', () => {});
    child.on('error', (error) => tell(id, 'stderr', error.message));
    for (const event of ['exit', 'close']) child.on(event, (...values) => tell(id, event, ...values));
  },
  stdin: (id, text) => children.get(id).stdin.write(text),
  kill: (id, signal) => children.get(id).kill(signal),
};

createInterface(createReadStream('', { fd: port })).on('line', (line) => {
  const { id, request, values } = JSON.parse(line);
  requests[request](id, ...values);
});
tell(0, 'ready');
