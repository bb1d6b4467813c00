import { hospitalName, Time } from "../display";
import type { CustodyLink, Patient } from "../wire/state";

function words(link: CustodyLink): string {
  if (link.settled_by) return `${link.settled_by} settled custody with ${link.unit}`;
  if (!link.from) return `${link.unit} took the patient`;
  const approval = link.approved_by
    ? `approved by ${link.approved_by}${link.by_radio ? " by radio" : ""}`
    : "with no approval";
  return `${link.unit} took over from ${link.from}, ${approval}`;
}

/** Who has held the patient, from whom, on whose approval and when. */
export function CustodyChain({ patient }: { patient: Patient }) {
  return (
    <ol class="chain">
      {patient.chain.map((link) => (
        <li key={link.at + link.unit}>
          <Time at={link.at} />
          <span>{words(link)}</span>
        </li>
      ))}
      {patient.transferred_at && (
        <li>
          <Time at={patient.transferred_at} />
          <span>Care transferred to {hospitalName(patient.hospital)}</span>
        </li>
      )}
    </ol>
  );
}
