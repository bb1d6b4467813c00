import { useEffect, useRef, useState } from "preact/hooks";
import { clockTime } from "../../display";
import { QrCodes } from "../../nosignal/qr-codes";
import { api } from "../../session";
import { EnrolCode } from "../../signin/enrol";
import { InstallSteps, type PhoneKind } from "../../signin/install";
import { Button, Chips, Loaded, Notice, optionsOf, Sheet } from "../../ui";
import { CopyButton } from "../../ui/copy-button";
import type { Device, Enrolment, Person } from "../../wire/admin";
import { refetch, useDevices } from "../parts/fetched";
import { closeSheet } from "../parts/sheets";

function AddressWarning() {
  if (/^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname))
    return (
      <Notice tone="warn">
        A phone cannot reach {location.host}. Open this page at the address that phones will use.
      </Notice>
    );
  return isSecureContext ? null : <Notice tone="warn">Without HTTPS, the app will not open with no signal.</Notice>;
}

/** A device of this person's that was not there when the sheet opened. */
function useNewDevice({ id }: Person): Device | undefined {
  const theirs = useDevices(true).value?.devices.filter(({ account }) => account === id);
  const before = useRef<string[]>();
  before.current ??= theirs?.map((device) => device.id);
  return theirs?.find((device) => !before.current?.includes(device.id));
}

function Invitation({ person, enrolment: { code, expires } }: { person: Person; enrolment: Enrolment }) {
  const [phone, setPhone] = useState<PhoneKind>("iPhone");
  const device = useNewDevice(person);
  // On closing, the screen behind learns of the new device.
  useEffect(() => refetch, []);
  const link = `${location.origin}/#enrol=${code}`;
  if (device)
    return (
      <>
        <div role="status">
          <Notice tone="ok" title="Signed in">
            {person.name} is now signed in with {device.label}.
          </Notice>
        </div>
        <Button kind="primary" onClick={closeSheet}>
          Finish
        </Button>
      </>
    );
  return (
    <>
      <p class="muted small">
        Scan this with the phone’s camera, or send the link. It signs one device in as {person.name}, once, until{" "}
        {clockTime(expires)}, and replaces any earlier code of theirs.
      </p>
      <AddressWarning />
      <div class="admin-qr">
        <QrCodes frames={[link]} />
      </div>
      <EnrolCode code={code} />
      <p class="admin-source">{link}</p>
      <CopyButton what="link" text={link} />
      <Chips
        label="Install steps for"
        options={optionsOf({ iPhone: "iPhone", Android: "Android" })}
        value={phone}
        onChange={setPhone}
      />
      <InstallSteps on={phone} />
    </>
  );
}

export const EnrolSheet = ({ person }: { person: Person }) => (
  <Sheet title="Enrol a phone" onClose={closeSheet}>
    <Loaded load={() => api<Enrolment>(`/accounts/${encodeURIComponent(person.id)}/enrolment`, {})}>
      {(enrolment) => <Invitation person={person} enrolment={enrolment} />}
    </Loaded>
  </Sheet>
);
