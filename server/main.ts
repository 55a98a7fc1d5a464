import { Caster } from "./devices/caster.ts";
import { Imports } from "./exchange/imports.ts";
import { FirstContents, type FirstContentsSettings } from "./first-contents.ts";
import { Desk } from "./gateway/desk.ts";
import { Gateway, type GatewaySettings } from "./gateway/gateway.ts";
import { Ports } from "./gateway/ports.ts";
import { Audience } from "./gateway/sockets/audience.ts";
import { ToolFeed } from "./gateway/sockets/tool-feed.ts";
import { Scripts, type Surroundings } from "./scripting/scripts.ts";
import { Supervisor } from "./scripting/supervisor.ts";
import { Transcript } from "./scripting/transcript.ts";
import { SessionManager } from "./session/session-manager.ts";
import { DataFolder } from "./store/data-folder.ts";
import type { Stored } from "./store/database.ts";
import { EditHistory } from "./store/edit-history.ts";
import { Feed } from "./store/feed.ts";
import { FolderLock } from "./store/folder-lock.ts";
import { Store } from "./store/store.ts";
import { Turns } from "./store/turns.ts";

export interface ServerSettings extends GatewaySettings, FirstContentsSettings {
  readonly port: number;
  readonly data: string;
  /** In seconds. */
  readonly scriptTimeout: number;
  readonly safeMode?: boolean;
}

/** Wires the services together. Nothing is opened until the session starts. */
export function assembleServer(settings: ServerSettings): { session: SessionManager; gateway: Gateway } {
  const folder = new DataFolder(settings.data);
  const store = new Store(folder.database);
  const feed = new Feed(store);
  const history = new EditHistory(store);
  // Scripts and imports take turns, so each plans its changes on the model that they will be made to.
  const editTurns = new Turns();
  const supervisor = new Supervisor(store, {
    timeoutMs: Math.ceil(settings.scriptTimeout * 1000),
    safeMode: settings.safeMode ?? false,
  });
  const ports = new Ports(settings.host, settings.port);
  const audience = new Audience(feed, history);
  const surroundings: Surroundings = {
    clients: () => audience.clients(),
    announce: (announcement, client) => audience.announce(announcement, client),
    listenOn: (port) => ports.listenOn(port),
  };
  const transcript = new Transcript();
  const toolFeed = new ToolFeed(store, transcript);
  const scripts = new Scripts({ store, history, editTurns, supervisor, transcript, surroundings });
  const imports = new Imports(store, history, editTurns);
  const desk = new Desk(scripts, imports, audience);
  const runnerReady = (): Promise<unknown> => supervisor.ready();
  const records = (): Stored => ({ contents: store.contents(), firstFreeId: store.firstFreeId });
  const gateway = new Gateway(settings, {
    folder,
    ports,
    feed,
    toolFeed,
    audience,
    desk,
    records,
    runnerReady,
  });

  const session = new SessionManager();
  session.register("data folder", new FolderLock(folder), "System", 10);
  session.register("store", store, "System", 20);
  session.register("script runner", supervisor, "System", 30);
  session.register("ports", ports, "Network", 10);
  session.register("first contents", new FirstContents(settings, { store, scripts, imports }), "Network", 20);
  session.register("audience", audience, "Network", 30);
  session.register("event caster", new Caster(store), "Network", 40);
  session.register("gateway", gateway, "Graphical User Interface");
  return { session, gateway };
}
