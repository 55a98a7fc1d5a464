import { Setting } from "./setting.ts";

export interface Notice {
  readonly tone: "info" | "error" | "progress";
  readonly text: string;
  /** For notices that go out of date together. */
  readonly topic?: "import" | "outage";
  readonly details?: readonly string[];
  readonly action?: { readonly label: string; readonly run: () => void };
}

const mostShown = 4;
const lifeMs = { info: 5000, error: 10_000 } as const;

/** Brief messages above the map. Work in progress, and a notice with details to read, stay until dismissed. */
export class Notices {
  readonly shown = new Setting<readonly Notice[]>([]);

  post(notice: Notice): Notice {
    const others = this.shown.value.filter(({ text }) => text !== notice.text);
    const displaced = others.length < mostShown ? undefined : (others.find(isBrief) ?? others[0]);
    this.shown.value = [...others.filter((other) => other !== displaced), notice];
    if (isBrief(notice)) setTimeout(() => this.dismiss(notice), lifeMs[notice.tone]);
    return notice;
  }

  dismiss(notice: Notice): void {
    this.shown.value = this.shown.value.filter((other) => other !== notice);
  }

  dismissAbout(topic: NonNullable<Notice["topic"]>): void {
    this.shown.value = this.shown.value.filter((notice) => notice.topic !== topic);
  }
}

function isBrief(notice: Notice): notice is Notice & { tone: keyof typeof lifeMs } {
  return notice.tone !== "progress" && !notice.details?.length;
}
