import { go } from "../../app/route";
import { Card, Screen, stationName } from "../../ui";
import { HomeScreen } from "../home";
import type { UnitProps } from "../unit";
import { CheckScreen } from "./check";
import { CrewsForm, StandingReport } from "./crews";
import { ResponseScreen } from "./response";
import { accountsDaily, reportsCrews } from "./rows";
import { SharingScreen } from "./sharing";

function StationScreen({ unit: { station } }: UnitProps) {
  return (
    <Screen title="Station crews" subtitle={<p class="muted small">{stationName(station)}</p>} back="#/">
      <StandingReport station={station} />
      <Card>
        <CrewsForm station={station} onSaved={() => go()} />
      </Card>
    </Screen>
  );
}

/** What a crew does between calls. */
export function Duty({ unit, screen }: UnitProps & { screen?: string }) {
  if (screen === "position") return <SharingScreen unit={unit} />;
  if (screen === "station" && reportsCrews(unit)) return <StationScreen unit={unit} />;
  if (screen === "check" && accountsDaily(unit)) return <CheckScreen unit={unit} />;
  if (screen === "response" && accountsDaily(unit)) return <ResponseScreen unit={unit} />;
  return <HomeScreen unit={unit} />;
}
