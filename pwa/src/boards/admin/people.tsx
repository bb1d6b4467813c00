import { Plus, Users } from "lucide-preact";
import { ROLES } from "../../display";
import { Badge, Button, Row, Screen } from "../../ui";
import type { Person } from "../../wire/admin";
import { Fetched, useDevices, usePeople } from "../parts/fetched";
import { openSheet } from "../parts/sheets";
import { Directory } from "./directory";
import { type Importable, ImportButton } from "./import";
import { accountOf, PersonForm, PersonSheet } from "./person";

const FILE: Importable = {
  path: "/import/people",
  plural: "people",
  columns: "user and role, and optionally name and hospital",
  example: ["user,name,role", "crew1,Crew 1,crew", "officer1,Duty officer 1,officer"],
};

export default function People() {
  const devices = useDevices().value?.devices;
  const signedIn = new Set(devices?.map(({ account }) => account));
  const isOutside = ({ id, has_password, retired }: Person) =>
    devices && !retired && !has_password && !signedIn.has(id);
  const tools = (
    <>
      <Button kind="primary" icon={Plus} onClick={() => openSheet(<PersonForm />)}>
        Add a person
      </Button>
      <ImportButton what={FILE} />
    </>
  );
  return (
    <Screen title="People" wide>
      <Fetched from={usePeople()}>
        {({ accounts }) => (
          <Directory
            items={accounts.toSorted((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }))}
            find="Find a person"
            wordsOf={(person) =>
              `${person.name} ${accountOf(person)} ${ROLES[person.role]} ${isOutside(person) ? "not enrolled" : ""}`
            }
            empty={{ icon: Users, title: "Nobody yet", text: "Add people one at a time, or import a file." }}
            tools={tools}
          >
            {(person) => (
              <Row
                key={person.id}
                title={person.name}
                detail={`${ROLES[person.role]} · ${accountOf(person)}`}
                aside={isOutside(person) && <Badge tone="warn">Not enrolled</Badge>}
                onClick={() => openSheet(<PersonSheet person={person} />)}
              />
            )}
          </Directory>
        )}
      </Fetched>
    </Screen>
  );
}
