import type * as admin from "../../src/wire/admin";
import type * as cad from "../../src/wire/cad";
import type { Desk } from "../../src/wire/desk";
import type * as forecast from "../../src/wire/forecast";
import type { ClockStatus, KeepingStatus } from "../../src/wire/keeping";
import type * as loose from "../../src/wire/loose";
import type * as notices from "../../src/wire/notices";
import type { SyncReply } from "../../src/wire/records";
import type * as replies from "../../src/wire/replies";
import type { PeriodReport } from "../../src/wire/reports";
import type { Frame, Roster, State } from "../../src/wire/state";
import type { Trend } from "../../src/wire/tasks";
import { type Reply, type Request, reads, type Schemas, writes } from "./agreement";

reads<replies.Problem, Schemas["Problem"]>() satisfies never;
reads<replies.About, Reply<"/about">>() satisfies never;
reads<replies.SignIn, Reply<"/auth/login", "post">>() satisfies never;
reads<replies.Drill, Reply<"/drill">>() satisfies never;

reads<SyncReply, Reply<"/sync", "post">>() satisfies never;
reads<State, Reply<"/state">>() satisfies never;
reads<Frame, Schemas["Frame"]>() satisfies never;
reads<replies.PatientReply, Reply<"/patients/{id}">>() satisfies never;
reads<replies.IncidentReply, Reply<"/incidents/{id}">>() satisfies never;
reads<replies.RecordReply, Reply<"/records/{id}">>() satisfies never;
reads<{ records: replies.LogLine[] }, Reply<"/records">>() satisfies never;

reads<loose.InboxPage, Reply<"/inbox">>() satisfies never;
reads<loose.LoosePage, Reply<"/loose-ends">>() satisfies never;
reads<loose.Settled, Reply<"/loose-ends/settle", "post">>() satisfies never;
writes<loose.Settlement, Request<"/loose-ends/settle">>() satisfies never;

reads<replies.MapSettings, Reply<"/map">>() satisfies never;
reads<replies.Agency, Reply<"/nemsis">>() satisfies never;
reads<Desk, Reply<"/desk">>() satisfies never;
reads<Trend, Reply<"/trend">>() satisfies never;
reads<PeriodReport, Reply<"/report">>() satisfies never;
reads<forecast.Forecast, Reply<"/forecast">>() satisfies never;
reads<forecast.WhatIfStart, Reply<"/whatif">>() satisfies never;
reads<forecast.WhatIfReply, Reply<"/whatif", "post">>() satisfies never;
writes<forecast.WhatIfRequest, Schemas["ReplayChoices"]>() satisfies never;

reads<cad.CadStatus, Reply<"/cad">>() satisfies never;
reads<cad.CadMapping, Reply<"/cad/mapping", "post">>() satisfies never;
reads<cad.CadTrial, Reply<"/cad/try", "post">>() satisfies never;

reads<KeepingStatus, Reply<"/keeping">>() satisfies never;
reads<ClockStatus, Reply<"/keeping/clock", "post">>() satisfies never;
reads<Roster, Reply<"/roster">>() satisfies never;
writes<Roster, Request<"/roster">>() satisfies never;
reads<admin.Imported, Reply<"/import/{id}", "post">>() satisfies never;
reads<admin.Plans, Reply<"/plans">>() satisfies never;
reads<admin.PlanPreview, Reply<"/plans/preview", "post">>() satisfies never;
reads<{ accounts: admin.Person[] }, Reply<"/accounts">>() satisfies never;
reads<admin.Enrolment, Reply<"/accounts/{id}/enrolment", "post">>() satisfies never;
reads<{ devices: admin.Device[] }, Reply<"/devices">>() satisfies never;
reads<admin.AuditPage, Reply<"/audit">>() satisfies never;
reads<admin.Challenge, Reply<"/auth/login", "post", 202>>() satisfies never;
reads<admin.FactorStanding, Reply<"/second-factor">>() satisfies never;
reads<admin.SingleSignOn, Reply<"/sso">>() satisfies never;
reads<admin.Departure, Reply<"/auth/sso/start", "post">>() satisfies never;

reads<notices.PushKey, Reply<"/push">>() satisfies never;
reads<notices.NoticeSettings, Reply<"/notices/settings">>() satisfies never;
writes<notices.NoticeSettings, Request<"/notices/settings">>() satisfies never;
reads<notices.Deliveries, Reply<"/notices/deliveries">>() satisfies never;
reads<{ lists: notices.DistributionList[] }, Reply<"/lists">>() satisfies never;
writes<notices.Recipient, Request<"/recipients">>() satisfies never;
reads<notices.Banner, Schemas["PushBanner"]>() satisfies never;
