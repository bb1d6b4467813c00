import { Plus } from "lucide-preact";
import { useState } from "preact/hooks";
import { api } from "../../app/session";
import { messageOf } from "../../sync/http";
import {
  Badge,
  Button,
  Failure,
  Field,
  Form,
  hospitalName,
  Loading,
  Notice,
  optionsOf,
  ROLES,
  Row,
  Screen,
  Sheet,
  showToast,
  useLoad,
} from "../../ui";
import type { Account } from "../../wire/replies";
import { LongList } from "../parts/section";
import { hospitalOptions, Select } from "../parts/select";
import { closeSheet, openSheet } from "../sheets";

function AddSheet({ onAdded }: { onAdded: () => void }) {
  const [person, setPerson] = useState({ name: "", user: "", role: "crew", hospital: "", password: "" });
  const [error, setError] = useState<string>();
  const set = (key: keyof typeof person) => (value: string) => setPerson((was) => ({ ...was, [key]: value }));
  const text = (key: keyof typeof person) => ({ value: person[key], onInput: set(key), required: true });
  const atHospital = person.role === "hospital";
  const submit = async () => {
    try {
      await api("/accounts", { ...person, hospital: atHospital ? person.hospital : undefined });
    } catch (failure) {
      return setError(messageOf(failure));
    }
    showToast({ text: `${person.name} added` });
    onAdded();
    closeSheet();
  };
  return (
    <Sheet title="Add a person" onClose={closeSheet}>
      <Form onSubmit={submit}>
        <Field label="Name" {...text("name")} maxLength={64} hint="As others will see it" />
        <Field label="User name" {...text("user")} maxLength={64} />
        <Select label="Role" options={optionsOf(ROLES)} value={person.role} onChange={set("role")} />
        {atHospital && (
          <Select label="Hospital" options={hospitalOptions()} value={person.hospital} onChange={set("hospital")} />
        )}
        <Field
          label="Password"
          type="password"
          autocomplete="new-password"
          {...text("password")}
          hint="10 characters or more"
        />
        {error && <Notice tone="danger">{error}</Notice>}
        <Button kind="primary" submit>
          Save person
        </Button>
      </Form>
    </Sheet>
  );
}

export default function People() {
  const { value, error, reload } = useLoad(() => api<{ accounts: Account[] }>("/accounts"));
  const add = (
    <Button kind="primary" icon={Plus} onClick={() => openSheet(<AddSheet onAdded={reload} />)}>
      Add a person
    </Button>
  );
  return (
    <Screen title="People" aside={add} wide>
      {error ? <Failure message={error} retry={reload} /> : !value && <Loading />}
      <div class="stack board-rows">
        <LongList items={value?.accounts ?? []}>
          {({ id, name, user, role, hospital }) => (
            <Row
              key={id}
              title={name}
              detail={hospital ? `${user} · ${hospitalName(hospital)}` : user}
              aside={<Badge>{ROLES[role]}</Badge>}
            />
          )}
        </LongList>
      </div>
    </Screen>
  );
}
