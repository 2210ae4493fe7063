import { kill, nextTick, setImmediate } from './originals.js';

type Stop = () => void;

/**
 * Tells `listener` of a signal, and whether the process is about to die of it. The signal then
 * does what it would have done unobserved.
 */
export function observeSignal(signal: NodeJS.Signals, listener: (isFatal: boolean) => void): Stop {
  let isStopped = false;
  const listen = (): void => {
    if (!isStopped) process.prependOnceListener(signal, onSignal);
  };
  // It steps aside while the others run, since some only act if they are the last one listening.
  const onSignal = (received: unknown): void => {
    nextTick(listen);
    // A test's own `process.emit('SIGINT')` comes without the name.
    if (received !== signal) return;
    const isFatal = process.listenerCount(signal) === 0;
    listener(isFatal);
    if (isFatal) kill.call(process, process.pid, signal);
    // Another listener may raise it again as its last act. It needs a turn of the loop to arrive.
    else process.once('beforeExit', () => setImmediate(() => {}));
  };
  listen();
  return () => {
    isStopped = true;
    process.off(signal, onSignal);
  };
}
