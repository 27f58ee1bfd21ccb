import { expect, test } from 'vitest';
import { Bus, BUS_DAEMON } from '../../src/desktop/bus.ts';
import { joinBus, startBus } from '../support/bus.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

async function twoClients() {
  const session = new Session();
  await startBus(session);
  return Promise.all([joinBus(session), joinBus(session)]);
}

test('a served method gets its caller and its arguments, and refuses others', async () => {
  const [server, client] = await twoClients();
  server.serve('/echo', 'test.Echo', {
    Echo: { signatures: ['s', 's'], run: (sender, text) => `${sender} ${text}` },
  });
  const echo = { service: server.name, path: '/echo', interface: 'test.Echo' };
  expect(await client.call(echo, 'Echo', 's', 'é')).toEqual([`${client.name} é`]);
  await expect(client.call(echo, 'Echo', 'u', 1)).rejects.toMatchObject({
    dbusName: 'org.freedesktop.DBus.Error.InvalidArgs',
  });
});

test('a call for a property gets an error, and the server goes on', async () => {
  const [server, client] = await twoClients();
  server.serve('/echo', 'test.Echo', { Ping: { signatures: ['', 's'], run: () => 'pong' } });
  const echo = { service: server.name, path: '/echo', interface: 'test.Echo' };
  const properties = { ...echo, interface: 'org.freedesktop.DBus.Properties' };
  await expect(client.call(properties, 'Get', 'ss', 'test.Echo', 'Active')).rejects.toThrow('no properties');
  await expect(client.call(properties, 'GetAll')).rejects.toThrow('no properties');
  expect(await client.call(echo, 'Ping')).toEqual(['pong']);
});

test('it tells of the owners of one name, and of no other', async () => {
  const [owner, watcher] = await twoClients();
  const owners = [];
  await watcher.onOwnerChanged('test.Wanted', (each) => owners.push(each));
  await watcher.onOwnerChanged('test.Other', () => {});
  for (const name of ['test.Other', 'test.Wanted'])
    await owner.call(BUS_DAEMON, 'RequestName', 'su', name, 0);
  owner.close();
  await waitFor('the name to be free', () => owners.includes(''));
  expect(owners).toEqual([owner.name, '']);
});

test('a call fails when the connection ends, and so does a later one', async () => {
  const [server, client] = await twoClients();
  server.serve('/slow', 'test.Slow', { Wait: { signatures: ['', ''], run: () => new Promise(() => {}) } });
  const call = () => client.call({ service: server.name, path: '/slow', interface: 'test.Slow' }, 'Wait');
  const waiting = call();
  client.close();
  await expect(waiting).rejects.toThrow('the bus has gone');
  await expect(call()).rejects.toThrow('the bus has gone');
});

test('with no bus, the error names its socket', async () => {
  const { env, home } = new Session();
  await expect(Bus.open('session', env)).rejects.toThrow(`${home}/bus`);
});
