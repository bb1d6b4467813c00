import { type LucideIcon, SearchX } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Card, Empty, Field } from "../../ui";
import { LongList, Section } from "../parts/section";
import "./admin.css";

interface DirectoryProps<T> {
  items: T[];
  /** The search field's label, and the words of an item that it looks in. */
  find: string;
  wordsOf: (item: T) => string;
  empty: { icon: LucideIcon; title: string; text: string };
  tools?: ComponentChildren;
  children: (item: T) => ComponentChildren;
}

/** A list to search, with the retired set apart at its end. */
export function Directory<T extends { id: string; retired?: boolean }>(props: DirectoryProps<T>) {
  const { items, empty, children: row } = props;
  const [search, setSearch] = useState("");
  const wanted = search.trim().toLowerCase();
  const found = items.filter((item) => props.wordsOf(item).toLowerCase().includes(wanted));
  const retired = found.filter((item) => item.retired);
  return (
    <div class="admin board-rows">
      <div class="admin-tools">
        <Field label={props.find} type="search" value={search} onInput={setSearch} />
        {props.tools}
      </div>
      {found.length === 0 && (
        <Card>
          {items.length > 0 ? (
            <Empty icon={SearchX} title="Nothing matches" />
          ) : (
            <Empty icon={empty.icon} title={empty.title}>
              {empty.text}
            </Empty>
          )}
        </Card>
      )}
      <LongList items={found.filter((item) => !item.retired)}>{row}</LongList>
      {retired.length > 0 && (
        <Section title="Retired">
          <LongList items={retired}>{row}</LongList>
        </Section>
      )}
    </div>
  );
}
