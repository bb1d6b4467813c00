import { Plus, Users } from "lucide-preact";
import { Button, ROLES, Row, Screen } from "../../ui";
import { openSheet } from "../sheets";
import { Directory } from "./directory";
import { Fetched, usePeople } from "./fetched";
import { type Importable, ImportButton } from "./import";
import { accountOf, PersonForm, PersonSheet } from "./person";

const FILE: Importable = {
  path: "/import/people",
  plural: "people",
  columns: "user and role, and optionally name and hospital",
  example: ["user,name,role", "crew1,Crew 1,crew", "officer1,Duty officer 1,officer"],
};

export default function People() {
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
            wordsOf={(person) => `${person.name} ${accountOf(person)} ${ROLES[person.role]}`}
            empty={{ icon: Users, title: "Nobody yet", text: "Add people one at a time, or import a file." }}
            tools={tools}
          >
            {(person) => (
              <Row
                key={person.id}
                title={person.name}
                detail={`${ROLES[person.role]} · ${accountOf(person)}`}
                onClick={() => openSheet(<PersonSheet person={person} />)}
              />
            )}
          </Directory>
        )}
      </Fetched>
    </Screen>
  );
}
