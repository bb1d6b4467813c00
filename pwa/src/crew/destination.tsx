import { Hospital as HospitalIcon } from "lucide-preact";
import { useState } from "preact/hooks";
import { count, duration, inFuture, msSince, waitTone } from "../display";
import { byId } from "../rules/lists";
import { go } from "../session/route";
import { saveAll } from "../session/save";
import { live, state } from "../session/state";
import { Badge, Chips, Empty, Field, List, Notice, Row, Screen } from "../ui";
import { CARE_OPTIONS, lacksPatient, madeUpCall, newPatient, statusEntry, type UnitProps, usualCare } from "../unit";
import type { Hospital, State } from "../wire/state";
import { degreesApart } from "./distance";
import { HospitalAlert } from "./level";

const SEARCH_FROM = 8;

function Queue({ hospital }: { hospital: Hospital | undefined }) {
  const { plan } = state();
  const wait = hospital?.waiting_since ? msSince(hospital.waiting_since) : undefined;

  return (
    <span class="cluster">
      {inFuture(hospital?.diversion_until) && <Badge tone="danger">On diversion</Badge>}
      {wait === undefined ? (
        <Badge tone="ok">No wait</Badge>
      ) : (
        <Badge tone={waitTone(plan, wait)}>Wait {duration(wait)}</Badge>
      )}
      <span>
        {count(hospital?.units.length ?? 0, "unit")} there, {hospital?.inbound.length ?? 0} inbound
      </span>
    </span>
  );
}

/** Nearest to the unit's station first, where the roster has positions. The order never moves under a finger. */
function nearestFirst(roster: State["roster"], unit: string): State["roster"]["hospitals"] {
  const { lat, lon } = byId(roster.units, unit) ?? {};
  if (lat === undefined || lon === undefined) return roster.hospitals;
  const distance = (to: State["roster"]["hospitals"][number]) =>
    degreesApart({ lat, lon }, { lat: to.lat ?? 0, lon: to.lon ?? 0 });
  return roster.hospitals.toSorted((a, b) => distance(a) - distance(b));
}

/** Choosing a hospital starts the transport, or records arrival, and adds the patient in the same tap. */
export function DestinationScreen({ unit, arrived }: UnitProps & { arrived: boolean }) {
  const { roster, hospitals } = state();
  const [care, setCare] = useState(usualCare(unit));
  const [query, setQuery] = useState("");
  const adding = lacksPatient(unit) && (!arrived || unit.status !== "available");
  const choose = async (hospital: string) => {
    const incident = unit.incident ?? (adding ? madeUpCall(unit) : undefined);
    const status = statusEntry(unit, { status: arrived ? "at_hospital" : "transporting", hospital, incident });
    const entries = adding ? [newPatient({ ...unit, incident }, care), status] : [status];
    if (await saveAll(entries, arrived ? "Saved: arrival" : "Saved: transporting")) go();
  };
  const found = nearestFirst(roster, unit.id).filter(({ name }) =>
    name.toLowerCase().includes(query.trim().toLowerCase()),
  );
  return (
    <Screen title={arrived ? "Which hospital?" : "Choose a hospital"} back="#/">
      <HospitalAlert />
      {!live.value && <Notice tone="warn">You are offline, so queues and diversions may have changed.</Notice>}
      {adding && <Chips label="The patient's level of care" options={CARE_OPTIONS} value={care} onChange={setCare} />}
      {roster.hospitals.length >= SEARCH_FROM && (
        <Field label="Find a hospital" type="search" value={query} onInput={setQuery} />
      )}
      <List>
        {found.map(({ id, name }) => (
          <Row key={id} title={name} detail={<Queue hospital={byId(hospitals, id)} />} onClick={() => choose(id)} />
        ))}
      </List>
      {found.length === 0 && (
        <Empty icon={HospitalIcon} title="No such hospital">
          Check the name, or ask an administrator to add it.
        </Empty>
      )}
    </Screen>
  );
}
