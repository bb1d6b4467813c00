import { useState } from "preact/hooks";
import { Chips, Row, Screen } from "../../ui";
import type { Roster as WholeRoster } from "../../wire/state";
import { Fetched, useFetched } from "../parts/fetched";
import { openSheet } from "../parts/sheets";
import { Directory } from "./directory";
import { AddOrImport, ListingSheet } from "./listing";
import { type Listing, PARTS, type Part } from "./listings";

const ORDER = Object.keys(PARTS) as Part[];

function Parts({ roster, first }: { roster: WholeRoster; first: Part }) {
  const [part, setPart] = useState(first);
  const listed = (of: Part): Listing[] => roster[of] ?? [];
  const options = ORDER.map((value) => ({
    value,
    label: `${PARTS[value].title} · ${listed(value).filter(({ retired }) => !retired).length}`,
  }));
  const { noun, plural, icon, purpose, detail } = PARTS[part];
  return (
    <>
      <div class="board-unlabelled">
        <Chips label="Part of the roster" options={options} value={part} onChange={setPart} />
      </div>
      <Directory
        key={part}
        items={listed(part)}
        find={`Find a ${noun}`}
        wordsOf={(listing) => `${listing.id} ${listing.name ?? ""} ${detail(listing)}`}
        empty={{ icon, title: `No ${plural} yet`, text: purpose }}
        tools={<AddOrImport part={part} />}
      >
        {(listing) => (
          <Row
            key={listing.id}
            title={listing.name || listing.id}
            detail={detail(listing)}
            onClick={() => openSheet(<ListingSheet part={part} listing={listing} />)}
          />
        )}
      </Directory>
    </>
  );
}

export default function Roster({ id }: { id?: string }) {
  return (
    <Screen title="Roster" wide>
      <Fetched from={useFetched<WholeRoster>("/roster")}>
        {(roster) => <Parts roster={roster} first={ORDER.find((part) => part === id) ?? "units"} />}
      </Fetched>
    </Screen>
  );
}
