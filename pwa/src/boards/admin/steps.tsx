import { Plus, QrCode } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { count } from "../../display";
import { transports } from "../../rules/units";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Button, Field } from "../../ui";
import type { Device, Person } from "../../wire/admin";
import type { BackupStatus } from "../../wire/keeping";
import type { NoticeSettings } from "../../wire/notices";
import type { Role } from "../../wire/terms";
import { postAndRefetch } from "../parts/fetched";
import { RequestSheet, useDraft } from "../parts/request";
import { openSheet } from "../parts/sheets";
import { EnrolSheet } from "./enrol";
import { AddOrImport } from "./listing";
import { PARTS } from "./listings";
import { PersonForm } from "./person";

export interface Step {
  title: string;
  done: boolean;
  optional?: boolean;
  /** What has been set up, or else what to do. */
  text: string;
  /** The screen where it can be changed later. */
  home?: string;
  /** Offered until it is done. */
  actions?: (kind: "primary" | "plain") => ComponentChildren;
}

function rosterStep(part: "units" | "hospitals", done: boolean): Step {
  const { noun, plural, purpose } = PARTS[part];
  return {
    title: `List your ${plural}`,
    done,
    text: done ? `${count(state().roster[part].length, noun)} on the roster.` : purpose,
    home: href("roster", part),
    actions: (kind) => <AddOrImport part={part} primary={kind === "primary"} />,
  };
}

function DirectorSheet() {
  const { draft, text } = useDraft({ name: "" });
  const record = () => postAndRefetch("/plans/medical-director", draft).then(() => "The plan now names its director");
  return (
    <RequestSheet title="Leaving a patient" submit={["Record the authorisation", record]}>
      <p>
        A first responder will be offered leaving a patient of acuity 4 or 5 for a time-dependent call, once every
        condition is checked. This makes a new version of the plan; go back a version to withdraw it.
      </p>
      <Field label="Medical director who authorised it" {...text("name")} required maxLength={200} />
    </RequestSheet>
  );
}

function directorStep(): Step {
  const { may_leave, medical_director } = state().plan.first_responders;
  const allowed = medical_director ? `Authorised by ${medical_director}.` : "The plan allows it.";
  const otherwise = state().drill ? "only a drill offers it" : "the app will not offer it";
  const question = `Has your medical director authorised it? If not, skip this: ${otherwise}.`;
  const done = may_leave || Boolean(medical_director);
  return {
    title: "May first responders leave a patient?",
    done,
    optional: true,
    text: done ? allowed : question,
    actions: () => <Button onClick={() => openSheet(<DirectorSheet />)}>Yes, name the director</Button>,
  };
}

function personStep(people: Person[], role: Role, noun: string, purpose: string): Step {
  const found = people.filter((person) => person.role === role).length;
  return {
    title: `Add a ${noun}`,
    done: found > 0,
    text: found ? `${count(found, noun)} added.` : purpose,
    home: href("people"),
    actions: (kind) => (
      <Button kind={kind} icon={Plus} onClick={() => openSheet(<PersonForm role={role} />)}>
        Add a {noun}
      </Button>
    ),
  };
}

/** An officer with a password can sign in at any desk, so needs no code. */
function enrolStep(people: Person[], devices: Device[]): Step {
  const isIn = (person: Person) =>
    devices.some(({ account }) => account === person.id) || (person.role === "officer" && person.has_password);
  const teams = ["crew", "officer"].map((role) => people.filter((person) => person.role === role));
  const outside = teams.filter((team) => !team.some(isIn));
  return {
    title: "Enrol their phones",
    done: outside.length === 0,
    text: outside.length ? "Each scans a one-time code, and needs no password." : "A crew and an officer can get in.",
    home: href("devices"),
    actions: (kind) =>
      outside
        .flatMap((team) => team.slice(0, 1))
        .map((person) => (
          <Button key={person.id} kind={kind} icon={QrCode} onClick={() => openSheet(<EnrolSheet person={person} />)}>
            Enrol {person.name}
          </Button>
        )),
  };
}

function signOnStep(): Step {
  const crewed = state().units.filter(({ crew }) => crew.length > 0).length;
  return {
    title: "Have the crew sign on",
    done: crewed > 0,
    text: crewed
      ? `${count(crewed, "unit")} with a crew signed on.`
      : "On their phone, they tap their unit in the list.",
  };
}

function noticesStep(settings: NoticeSettings | undefined): Step {
  const done = Boolean(settings?.mail.host || settings?.gateway.url || settings?.webhooks.length);
  return {
    title: "Send notices outside the app",
    done,
    optional: true,
    text: done
      ? "A channel is set up."
      : "Mail, texts and webhooks when the level changes. The app works without them.",
    home: href("notices"),
    actions: () => <Button href={href("notices")}>Set up notices</Button>,
  };
}

function backupStep(backups: BackupStatus | undefined): Step {
  const done = Boolean(backups?.folder && backups.last && !backups.fault);
  return {
    title: "Keep backups",
    done,
    optional: true,
    text: done
      ? "The server makes and checks its own."
      : "The server has made none of its own. Skip this only if you back it up another way.",
    home: href("data"),
    actions: () => <Button href={href("data")}>See backups</Button>,
  };
}

/** The steps of set-up. Each is done when the server holds its result, whether or not its screen was visited. */
export function setupSteps(
  everyone: Person[],
  devices: Device[],
  notices?: NoticeSettings,
  backups?: BackupStatus,
): Step[] {
  const { plan, roster } = state();
  const people = everyone.filter(({ retired }) => !retired);
  const hasAmbulance = roster.units.some(transports);
  return [
    { title: "Choose a plan", done: true, text: `${plan.name} is in force.`, home: href("plan") },
    rosterStep("units", hasAmbulance),
    rosterStep("hospitals", roster.hospitals.length > 0),
    directorStep(),
    personStep(people, "officer", "duty officer", "Officers review the level and approve handoffs."),
    personStep(people, "crew", "crew member", "Start with one. The rest can be imported on the People screen."),
    enrolStep(people, devices),
    signOnStep(),
    backupStep(backups),
    noticesStep(notices),
  ];
}
