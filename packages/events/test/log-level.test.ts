import { eventFromJson, LogEvent } from '@testwire/events';

test('a level is checked when it is assigned, and stays a field', () => {
  const event = new LogEvent({ message: 'm' });
  event.level = 'error';
  expect(() => Object.assign(event, { level: 'loud' })).toThrow(/"loud" is not a log level/);
  expect({ ...event }.level).toBe('error');
  expect(eventFromJson(JSON.parse(JSON.stringify(event)))).toMatchObject({ level: 'error' });
});
