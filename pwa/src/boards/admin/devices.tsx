import { KeyRound, Monitor, Smartphone } from "lucide-preact";
import { clockTime, fullTime } from "../../display";
import { state } from "../../session/state";
import { Notice, Row, Screen } from "../../ui";
import type { Device } from "../../wire/admin";
import { Fetched, postAndRefetch, useDevices } from "../parts/fetched";
import { oldestFirst } from "../parts/outstanding";
import { RequestSheet } from "../parts/request";
import { openSheet } from "../parts/sheets";
import { Directory } from "./directory";

function RevokeSheet({ device: { id, account, name, label, created, refreshed } }: { device: Device }) {
  const revoke = () => postAndRefetch(`/devices/${encodeURIComponent(id)}/revoke`, {}).then(() => "Device revoked");
  return (
    <RequestSheet title={`${name}: ${label}`} submit={["Revoke this device", revoke]}>
      <p class="muted">
        Signed in {fullTime(created)}. Last renewed {fullTime(refreshed)}.
      </p>
      <p>
        Revoking ends its sign-in at once. It does not erase the device: records that it has not sent go as normal if{" "}
        {name} signs in on it again, and otherwise to the duty officer’s inbox.
      </p>
      {account === state().me.id && <Notice tone="warn">This is one of yours, and may be the one in your hand.</Notice>}
    </RequestSheet>
  );
}

const iconOf = ({ label }: Device) => {
  if (/iPhone|iPad|Android/.test(label)) return Smartphone;
  return label.includes(" on ") ? Monitor : KeyRound;
};

export default function Devices() {
  const subtitle = <p class="muted small">Everything that is signed in. Enrol a phone from People.</p>;
  return (
    <Screen title="Devices" subtitle={subtitle} wide>
      <Fetched from={useDevices()}>
        {({ devices }) => (
          <Directory
            items={devices.toSorted(oldestFirst((device) => device.refreshed)).reverse()}
            find="Find a person or device"
            wordsOf={({ name, label }) => `${name} ${label}`}
            empty={{ icon: Smartphone, title: "No devices", text: "Nothing is signed in." }}
          >
            {(device) => (
              <Row
                key={device.id}
                icon={iconOf(device)}
                title={device.name}
                detail={`${device.label} · renewed ${clockTime(device.refreshed)}`}
                onClick={() => openSheet(<RevokeSheet device={device} />)}
              />
            )}
          </Directory>
        )}
      </Fetched>
    </Screen>
  );
}
