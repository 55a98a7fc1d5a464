import { commandPayloads, type MqttSettings, payloadFor } from "../../../shared/devices/drivers/mqtt.ts";
import { type DeviceContext, type Driver, type Readings, Unreadable } from "../driver.ts";
import { Broker } from "../mqtt/broker.ts";
import { readingIn } from "../mqtt/payload.ts";
import type { BrokerAddress } from "../mqtt/session.ts";
import type { Message } from "../mqtt/subscription.ts";
import { SharedConnections } from "../shared-connections.ts";

const notLive = "The value is from a retained or earlier message. No new one has come.";
const noneSince = "The broker serves the topic again. No message has come yet.";

const brokers = new SharedConnections<Broker>();

function addressOf({ url, credentials }: MqttSettings, context: DeviceContext): BrokerAddress {
  const { protocol, hostname, port } = new URL(url);
  const isSecure = protocol === "mqtts:";
  const host = hostname.replace(/^\[|\]$/g, "").toLowerCase();
  const address = { host, port: Number(port || (isSecure ? 8883 : 1883)), isSecure };
  if (credentials === undefined) return address;
  const { user = "", password = "" } = context.credentials(credentials);
  return { ...address, username: user, password };
}

function readingsIn({ payload }: Message, settings: MqttSettings): Readings {
  try {
    return { properties: { [settings.property]: readingIn(payload, settings) } };
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}

/** No poll fails: a broker that is away is asked on a back-off of its own, once for all of its elements. */
export const driver: Driver<MqttSettings> = {
  open(settings, context) {
    const { topic, commandTopic = "", writeTopic = "" } = settings;
    const address = addressOf(settings, context);
    const { connection: broker, release } = brokers.share(JSON.stringify(address), () => new Broker(address));
    let complaint: string | undefined;
    const status = (): Readings => {
      const problem = broker.problemWith(topic) ?? complaint;
      return problem === undefined ? {} : { problem };
    };
    const stopListening = broker.listen(topic, {
      received(message) {
        // Under a wildcard, our own command comes back to us, and is no word from the device.
        if (message.topic === commandTopic || message.topic === writeTopic) return;
        const readings = readingsIn(message, settings);
        complaint = readings.problem;
        context.report(
          { ...(!message.isLive && { problem: notLive }), ...readings, ...status() },
          { isLive: message.isLive },
        );
      },
      statusChanged() {
        // A problem shows until a reading or another problem takes its place.
        if (broker.problemWith(topic)) complaint = noneSince;
        context.report(status());
      },
      // This makes the reading stale at once.
      lost: (problem) => context.fail(new Unreadable(problem)),
    });
    return {
      poll() {
        broker.askAgainIfRefused(topic);
        return Promise.resolve(status());
      },
      command: (state, signal) => broker.publish(commandTopic, commandPayloads(settings)[state], signal),
      write: ({ value }, signal) => broker.publish(writeTopic, payloadFor(settings, value), signal),
      close() {
        stopListening();
        release();
      },
    };
  },
};
