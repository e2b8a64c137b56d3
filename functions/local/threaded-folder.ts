// A search does not yield, and may last minutes. On the server's own thread it would hold up every answer, and Ctrl+C.
import { isMainThread, type MessagePort, parentPort, Worker, workerData } from 'node:worker_threads';
import type { QueueMessage } from '../jobs/queue-message.ts';
import { DataFolder } from './data-folder.ts';

type Order = QueueMessage[] | 'close';

/** A data folder whose queue is worked on another thread. A crash of that thread ends the process. */
export class ThreadedFolder extends DataFolder {
  readonly #folderArguments: ConstructorParameters<typeof DataFolder>;
  #thread: Worker | undefined;
  #exited: Promise<unknown> | undefined;

  constructor(path: string, stableFor: number) {
    super(path, stableFor);
    this.#folderArguments = [path, stableFor];
  }

  override async enqueue(messages: QueueMessage[]): Promise<void> {
    this.#thread ??= this.#start();
    this.#thread.postMessage(messages satisfies Order);
  }

  override async close(): Promise<void> {
    this.#thread?.postMessage('close' satisfies Order);
    await this.#exited;
  }

  #start(): Worker {
    // The thread loads this very module, in whichever file the bundler has put it.
    const thread = new Worker(new URL(import.meta.url), { workerData: { folderArguments: this.#folderArguments } });
    this.#exited = new Promise((resolve) => thread.once('exit', resolve));
    return thread;
  }
}

function takeOrders(port: MessagePort, folder: DataFolder): void {
  port.on('message', (order: Order) =>
    order === 'close' ? folder.close().then(() => port.close()) : folder.enqueue(order),
  );
}

if (!isMainThread && parentPort && workerData?.folderArguments) {
  const [path, stableFor] = workerData.folderArguments;
  takeOrders(parentPort, new DataFolder(path, stableFor));
}
