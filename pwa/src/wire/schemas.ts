// Generated from server/openapi by `npm run wire`. Do not edit.

export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description An RFC 9457 problem. */
        Problem: {
            status: number;
            /** @description Stable, for programs. */
            code: string;
            /** @description The name of the HTTP status. */
            title: string;
            /** @description Fit to show to a person. */
            detail: string;
        };
        /** @description Sends a unit to exactly one of an incident, a post or a hospital. */
        "assignment.made": {
            /** @description An id made by the author. */
            assignment: components["schemas"]["Id"];
            unit: components["schemas"]["Id"];
            incident?: components["schemas"]["Id"];
            post?: components["schemas"]["Id"];
            hospital?: components["schemas"]["Id"];
            eta_minutes?: number;
            /** @description It goes to assess the patient. */
            triage?: boolean;
            /** @description A first-due station's further unit, which stays uncommitted. */
            extra?: boolean;
            /** @description The agency that the unit is lent to. */
            aid?: components["schemas"]["Id"];
            /** @description How it is to drive. */
            code?: components["schemas"]["Id"];
            /** @description Its station's place on the run card, from 1. */
            due?: number;
            against_advice?: boolean;
            /** @description Why the advice was not followed. */
            reason?: string;
        };
        /** @description The crew has the assignment. */
        "assignment.acknowledged": {
            assignment: components["schemas"]["Id"];
            /** @description The way that a posted unit will take. */
            route?: string;
            head_count?: number;
        };
        /** @description Ends an assignment. */
        "assignment.cancelled": {
            assignment: components["schemas"]["Id"];
        };
        /** @description Starts asking the plan's agencies, in order, to staff a unit. */
        "callback.started": {
            /** @description An id made by the author. */
            call_back: components["schemas"]["Id"];
            /** @description Where the cover is needed. */
            station?: components["schemas"]["Id"];
        };
        /** @description One agency's answer. */
        "callback.answered": {
            call_back: components["schemas"]["Id"];
            agency: components["schemas"]["Id"];
            can_staff: boolean;
        };
        /** @description Nobody more is to be asked. */
        "callback.ended": {
            call_back: components["schemas"]["Id"];
        };
        /** @description A mutual aid request as it now stands. */
        "aid.recorded": {
            /** @description An id made by the author, the same at each step. */
            aid: components["schemas"]["Id"];
            /**
             * @description `out` lends our unit, and `in` borrows theirs.
             * @enum {string}
             */
            direction: "in" | "out";
            agency: components["schemas"]["Id"];
            /** @enum {string} */
            state: "requested" | "granted" | "declined" | "ended";
            determinant?: components["schemas"]["Id"];
            unit?: components["schemas"]["Id"];
            /** @enum {string} */
            declined_for?: "no_unit" | "plan" | "too_far" | "other";
        };
        /** @description With true, a CAD link's keep-alive. With false, it ends the warning that the link is silent. */
        "feed.noted": {
            expected: boolean;
        };
        /** @description A new call. Opening one that was closed starts a new call under the same number. */
        "incident.opened": {
            incident: components["schemas"]["Id"];
            /** @description The call-taker's code, such as 26-A-1. */
            determinant?: components["schemas"]["Id"];
            /** @description The plan's response pattern. By default it follows from the determinant. */
            pattern?: components["schemas"]["Id"];
            /** @description How many stations it takes. */
            stations?: number;
            needs_transport?: boolean;
            /** @description A run card, or the first-due station. */
            area?: components["schemas"]["Id"];
            /** @description The reported direction, on a limited-access highway. */
            highway?: components["schemas"]["Id"];
            travel?: components["schemas"]["Travel"];
            transfer?: components["schemas"]["Transfer"];
            location?: string;
            /** @description The caller's number. */
            phone?: string;
            lat?: components["schemas"]["Latitude"];
            lon?: components["schemas"]["Longitude"];
        };
        /** @description Changes the fields that it gives. One that is left out stays as it was. */
        "incident.updated": {
            incident: components["schemas"]["Id"];
            /** @description The call-taker's code, such as 26-A-1. */
            determinant?: components["schemas"]["Id"];
            /** @description The plan's response pattern. By default it follows from the determinant. */
            pattern?: components["schemas"]["Id"];
            /** @description How many stations it takes. */
            stations?: number;
            needs_transport?: boolean;
            /** @description A run card, or the first-due station. */
            area?: components["schemas"]["Id"];
            /** @description The reported direction, on a limited-access highway. */
            highway?: components["schemas"]["Id"];
            travel?: components["schemas"]["Travel"];
            transfer?: components["schemas"]["Transfer"];
            location?: string;
            /** @description The caller's number. */
            phone?: string;
            lat?: components["schemas"]["Latitude"];
            lon?: components["schemas"]["Longitude"];
            /** @description The details to empty. To empty `location` or `phone`, give it as "". */
            clear?: ("determinant" | "pattern" | "stations" | "area" | "highway" | "position")[];
        };
        /** @description The call waits, as the plan allows. */
        "incident.held": {
            incident: components["schemas"]["Id"];
        };
        /** @description A call back to the caller. */
        "incident.contacted": {
            incident: components["schemas"]["Id"];
            reached?: boolean;
            /** @description The patient's state has changed, which ends a hold. */
            changed?: boolean;
            note?: string;
        };
        /** @description The call is over. */
        "incident.closed": {
            incident: components["schemas"]["Id"];
        };
        /** @description An officer lets a transfer go beyond the plan's distance. */
        "transfer.waived": {
            incident: components["schemas"]["Id"];
        };
        /** @description The agency will not take a transfer. */
        "transfer.declined": {
            incident: components["schemas"]["Id"];
            reason: components["schemas"]["DeclineReason"];
        };
        /** @description A response's mileage, or why its time should not count. */
        "response.reported": {
            unit: components["schemas"]["Id"];
            incident: components["schemas"]["Id"];
            miles?: number;
            exception?: components["schemas"]["ResponseException"];
        };
        /** @description Asks to hand patients to another crew at a hospital. A crew must be the giver. */
        "handoff.requested": {
            /** @description An id made by the author. */
            handoff: components["schemas"]["Id"];
            from_unit: components["schemas"]["Id"];
            to_unit: components["schemas"]["Id"];
            hospital: components["schemas"]["Id"];
            patients: components["schemas"]["Id"][];
        };
        /** @description An officer's answer to a request. */
        "handoff.decided": {
            handoff: components["schemas"]["Id"];
            approved: boolean;
        };
        /** @description The receiving crew will not take the patients. */
        "handoff.declined": {
            handoff: components["schemas"]["Id"];
        };
        /** @description Takes a request back. A crew must be the giver. */
        "handoff.cancelled": {
            handoff: components["schemas"]["Id"];
        };
        /** @description The receiving crew has the patients, and custody moves. It gives either `patients` or `unnamed`. */
        "handoff.accepted": {
            handoff: components["schemas"]["Id"];
            from_unit: components["schemas"]["Id"];
            to_unit: components["schemas"]["Id"];
            hospital: components["schemas"]["Id"];
            patients?: components["schemas"]["Id"][] | null;
            /** @description How many, for a receiver who has only a typed code. */
            unnamed?: number;
            /** @description The name of the officer who approved it by radio. */
            approved_by_radio?: components["schemas"]["Id"];
        };
        /** @description The giving crew saw the receiver's acceptance code. It moves custody until the receiver's own record arrives. */
        "handoff.given": {
            handoff: components["schemas"]["Id"];
            from_unit: components["schemas"]["Id"];
            to_unit: components["schemas"]["Id"];
            hospital: components["schemas"]["Id"];
            patients: components["schemas"]["Id"][];
            /** @description The name of the officer who approved it by radio. */
            approved_by_radio?: components["schemas"]["Id"];
        };
        /** @description A hospital goes on or off diversion. A hospital speaks only for itself. */
        "hospital.diverted": {
            hospital: components["schemas"]["Id"];
            on: boolean;
        };
        /** @description The author checks in at a hospital, or leaves it. */
        "hospital.visited": {
            hospital: components["schemas"]["Id"];
            present: boolean;
        };
        /** @description The author spoke to the charge nurse. */
        "hospital.contacted": {
            hospital: components["schemas"]["Id"];
            note?: string;
        };
        /** @description Puts any of the plan's levels in force, and holds it. */
        "level.set": {
            /** @description One of the state's `plan.levels`, by id. */
            level: string;
            /** @description Every role sees it, so it must not name a patient. */
            reason: string;
            /** @description By default, an hour from its receipt. */
            until?: components["schemas"]["Instant"];
        };
        /** @description The review that the plan asks for. */
        "level.reviewed": {
            /** @description The level that the officer keeps, or steps down to. */
            level: string;
        };
        /** @description Confirms a rise, under a plan that waits for an officer. */
        "level.confirmed": {
            /** @description The state's `level.proposed`. */
            level: string;
        };
        /** @description A unit has seen the level. */
        "level.acknowledged": {
            unit: components["schemas"]["Id"];
            level: components["schemas"]["Id"];
        };
        /** @description Starts or ends the county-wide hospital alert. */
        "alert.declared": {
            on: boolean;
        };
        /** @description Closes a line of a checklist. An officer may close any role's, and others their own role's. */
        "task.closed": {
            /** @description Its `id` in the state's `tasks`. */
            task: components["schemas"]["Id"];
            outcome: components["schemas"]["TaskOutcome"];
        };
        /** @description Corrects a fact. Only its author or an officer may. */
        "record.amended": {
            record: string;
            reason: string;
            at?: components["schemas"]["Instant"];
            /** @description The record's whole new data, in the shape of its kind. Its patient text is stored apart. */
            data?: {
                [key: string]: unknown;
            };
            /** @description True takes the record back, and false restores it. */
            void?: boolean;
        };
        /** @description Takes an item out of the inbox. `confirmed` also vouches for it. */
        "record.resolved": {
            /** @description Its `id` in the state's `inbox`. */
            record: string;
            outcome: components["schemas"]["Outcome"];
        };
        /** @description A unit has a patient. */
        "patient.added": {
            /** @description An id made by the author. It is kept in the clear, so it must not identify anyone. */
            patient: components["schemas"]["Id"];
            unit: components["schemas"]["Id"];
            incident?: string;
            care: components["schemas"]["Care"];
            acuity?: components["schemas"]["Acuity"];
        };
        /** @description The patient's short form, whole. A crew must have had the patient. */
        "shortform.completed": {
            patient: components["schemas"]["Id"];
            form: components["schemas"]["ShortForm"];
        };
        /** @description The patient now needs ALS care. A crew must have had the patient. */
        "patient.worsened": {
            patient: components["schemas"]["Id"];
        };
        /** @description Transfer of care. A crew must have had the patient, and a hospital must be the one that they are bound for. */
        "patient.transferred": {
            patient: components["schemas"]["Id"];
            hospital: components["schemas"]["Id"];
            received_by?: string;
            /** @description A PNG data URL. */
            signature?: string;
        };
        /** @description An officer says who holds a patient that two crews claim. */
        "custody.settled": {
            patient: components["schemas"]["Id"];
            holder: components["schemas"]["Id"];
        };
        /** @description An officer's word that what became of a patient will not be recorded. They leave the boards and the loose ends, with no transfer of care. */
        "patient.dismissed": {
            patient: components["schemas"]["Id"];
        };
        /** @description The full report is in the ePCR. A crew must be the one that owes it. */
        "report.filed": {
            /** @description Its id in the state's `reports`: a patient's id, or a departure's record id. */
            report: components["schemas"]["Id"];
        };
        /**
         * @description The server checks only `chief_complaint`, and gives the rest back as it was sent, so a reader should not count on
         *     another program's types. A plan may have the app hide or require any other field.
         */
        ShortForm: {
            chief_complaint: string;
            identity_unknown?: boolean;
            last_name?: string;
            first_name?: string;
            age?: number;
            /** @enum {string} */
            age_unit?: "years" | "months" | "days";
            birth_date?: string;
            /** @enum {string} */
            sex?: "female" | "male" | "unknown";
            /** @enum {integer} */
            priority?: 1 | 2 | 3 | 4;
            onset?: string;
            history?: string;
            medications?: string;
            allergies?: string;
            /** @enum {string} */
            resuscitation?: "full" | "dnr" | "limited" | "unknown";
            vitals?: components["schemas"]["Vitals"][];
            treatments?: string;
            notes?: string;
            clinician?: string;
            /** @description Answers to the plan's added fields, by field id. */
            extra?: {
                [key: string]: string | number;
            };
        };
        Vitals: {
            at: components["schemas"]["Instant"];
            pulse?: number;
            systolic?: number;
            diastolic?: number;
            respirations?: number;
            spo2?: number;
            gcs?: number;
            glucose?: number;
            temperature_c?: number;
            pain?: number;
        };
        /**
         * @description A first responder left a patient for another call, and is en route to it. Without the location and every check,
         *     it is flagged `conditions_unmet`.
         */
        "responder.departed": {
            unit: components["schemas"]["Id"];
            incident: components["schemas"]["Id"];
            for_incident?: string;
            acuity: components["schemas"]["Acuity"];
            /** @description Where the patient was left. */
            location?: string;
            checks?: {
                time_dependent?: boolean;
                no_closer_unit?: boolean;
                needs_no_treatment?: boolean;
                patient_informed?: boolean;
                dispatch_notified?: boolean;
            };
        };
        /** @description A first responder turned, before arriving, to another call. */
        "responder.diverted": {
            unit: components["schemas"]["Id"];
            incident: components["schemas"]["Id"];
            for_incident: components["schemas"]["Id"];
            checks?: {
                higher_priority?: boolean;
                same_zone?: boolean;
            };
        };
        /** @description A first responder asks for a Priority 1 ambulance. */
        "responder.priority_requested": {
            unit: components["schemas"]["Id"];
            incident: components["schemas"]["Id"];
            acuity: components["schemas"]["Acuity"];
        };
        /** @description A first responder suggests another way to transport the patient. */
        "responder.suggested": {
            unit: components["schemas"]["Id"];
            incident: components["schemas"]["Id"];
            resource: components["schemas"]["Id"];
        };
        /** @description The level moved, with the figures behind it. */
        "level.changed": {
            level: string;
            from?: string;
            /** @enum {string} */
            cause: "figures" | "quiet" | "review" | "officer" | "confirmation" | "plan";
            figures: components["schemas"]["Figures"];
        };
        /** @description A rise waits for an officer's `level.confirmed`. */
        "level.proposed": {
            level: string;
            figures: components["schemas"]["Figures"];
        };
        /** @description One of the plan's watches came on or went off. */
        "watch.changed": {
            watch: string;
            on: boolean;
            /** @description The first time on in an episode, which is when its notices go. */
            begins?: boolean;
            figures: components["schemas"]["Figures"];
        };
        /** @description Nobody acted on a request within the plan's time. */
        "handoff.expired": {
            handoff: string;
        };
        /** @description A plan came into force. */
        "plan.activated": {
            /** @description The plan file. */
            source: string;
        };
        /** @description These entries were added, or replaced those with their ids. */
        "roster.changed": {
            units?: components["schemas"]["RosterUnit"][] | null;
            stations?: components["schemas"]["RosterPlace"][] | null;
            hospitals?: components["schemas"]["RosterPlace"][] | null;
            run_cards?: components["schemas"]["RunCard"][] | null;
        };
        /** @description The clear part of the new data of a `record.amended` that came before its record. */
        "amendment.completed": {
            /** @description The amendment. */
            record: string;
            /** @description Absent if it does not suit the record's kind, or had been erased. */
            data?: {
                [key: string]: unknown;
            };
            /** @description The id of the amendment's author, unless that is an officer. */
            author?: string;
        };
        /** @description The server's own clock jumped. Timers keep the time that they had left. */
        "clock.stepped": {
            /** @description Below zero for a jump back. */
            by_ms: number;
            /** @description Where it takes back an earlier jump, the first `seq` that the wrong clock stamped. */
            from?: number;
            /** @description What the wrong clock then read. */
            since?: components["schemas"]["Instant"];
            /** @description How far the timers that are older than that move. */
            earlier_ms?: number;
        };
        /** @description From `at`, the author speaks for this unit. */
        "crew.signed_on": {
            unit: components["schemas"]["Id"];
        };
        /** @description From `at`, the author speaks for no unit. */
        "crew.signed_off": Record<string, never>;
        /** @description What a unit is doing. A committed status that names no incident stays on the one before it. */
        "unit.status": {
            unit: components["schemas"]["Id"];
            status: components["schemas"]["Status"];
            incident?: components["schemas"]["Id"];
            /** @description With `available`, the unit is free for a call but still there. */
            hospital?: components["schemas"]["Id"];
            /** @description Only with `out_of_service`. */
            reason?: components["schemas"]["OutOfServiceReason"];
        };
        /** @description Why a unit is still at a hospital. */
        "unit.delayed": {
            unit: components["schemas"]["Id"];
            reason: components["schemas"]["DelayReason"];
        };
        /** @description Where a unit is. With neither `lat` nor `lon`, it withdraws the last position. */
        "unit.located": {
            unit: components["schemas"]["Id"];
            lat?: components["schemas"]["Latitude"];
            lon?: components["schemas"]["Longitude"];
        };
        /** @description The daily check of a unit's status and crew. */
        "unit.confirmed": {
            unit: components["schemas"]["Id"];
            crew?: components["schemas"]["CrewMix"];
            critical_care?: boolean;
        };
        /** @description A chief's word that a unit has to be out of service. */
        "unit.checked": {
            unit: components["schemas"]["Id"];
        };
        /** @description Brings in an added unit. One that is new to the roster starts in reserve. */
        "unit.joined": {
            unit: components["schemas"]["Id"];
            type: components["schemas"]["UnitType"];
            station: components["schemas"]["Id"];
            source: components["schemas"]["UnitSource"];
            approved_by?: components["schemas"]["Id"];
        };
        /** @description A unit that has only a driver takes its crew from a chase unit. */
        "unit.paired": {
            unit: components["schemas"]["Id"];
            with: components["schemas"]["Id"];
        };
        /** @description The crews that a station has. A crew may report only its own station. */
        "station.reported": {
            station: components["schemas"]["Id"];
            suppression_crews?: number;
            ems_crews?: number;
            /** @description The people behind the suppression crews, less trainees and observers. */
            qualified?: number;
            /** @description Every suppression crew is still there with an ambulance out. */
            keeps_crews?: boolean;
            officer: components["schemas"]["Id"];
            officer_id: components["schemas"]["Id"];
        };
        /** @description Takes back a station's report. A crew may withdraw only its own station's. */
        "station.withdrawn": {
            station: components["schemas"]["Id"];
        };
        DispatchQuestion: {
            /** @description By default, the one in force. */
            level?: string;
            pattern?: string;
            /** @description Stands in for `pattern`. */
            determinant?: string;
            waiting_minutes?: number;
            /** @description A held call's patient has changed, so it waits no longer. */
            released?: boolean;
            /** @description The available units. */
            candidates?: components["schemas"]["Candidate"][];
            /** @description The types of the units already on the call. */
            sent?: components["schemas"]["UnitType"][];
            /** @description The crews free at each station. One that is left out can staff anything. */
            stations?: {
                [key: string]: {
                    suppression_crews?: number;
                    ems_crews?: number;
                };
            };
        };
        Candidate: {
            unit: string;
            type: components["schemas"]["UnitType"];
            /** @description To the call. A candidate with none comes last, and is within no bound. */
            minutes?: number;
            first_due?: boolean;
            nearby?: boolean;
            station?: string;
            /** @description It would come from the wrong direction on a limited-access highway. */
            opposite_direction?: boolean;
            driver_only?: boolean;
            /** @description Its station's place on the run card, from 1. */
            due?: number;
            /**
             * @description Where `minutes` came from. All but `cad` are estimates, and with `none` they mean nothing.
             * @enum {string}
             */
            basis?: "cad" | "position" | "post" | "hospital" | "station" | "none";
        };
        Advice: {
            /**
             * @description `hold` is only ever for BLS0. `standard` means that the plan changes nothing for this call.
             * @enum {string}
             */
            action: "dispatch" | "hold" | "standard" | "no_unit";
            units: components["schemas"]["Ids"];
            reason: string;
            /** @description How long a held call has left. */
            hold_minutes?: number;
            /** @description The units fall short of the plan's minimum. */
            below_minimum?: boolean;
            /** @description How the units are to drive. */
            code?: string;
            /** @description Units that may go first or as well, though the call stays pending. */
            offers: {
                unit: string;
                reason: string;
                /** @description It goes to assess the patient. */
                triage?: boolean;
            }[];
        };
        CadCounts: {
            messages: number;
            /** @description Records, of which one message can make several. */
            stored: number;
            /** @description Records that the server had already. */
            repeats: number;
            ignored: number;
            heartbeats: number;
        };
        CadOutcome: {
            messages: number;
            /** @description Records, of which one message can make several. */
            stored: number;
            /** @description Records that the server had already. */
            repeats: number;
            ignored: number;
            heartbeats: number;
            problems: {
                /** @description Counted from 1; absent for a fault that is in no one message. */
                message?: number;
                line: number;
                code: components["schemas"]["CadCode"];
                detail: string;
            }[];
        };
        /**
         * @description `refused` is a whole delivery, `folder` the watched folder, and `mapping` a stored mapping that cannot be used.
         * @enum {string}
         */
        CadCode: "unreadable" | "cut_off" | "invalid" | "bad_time" | "unknown_event" | "unknown_status" | "unknown_unit" | "unknown_hospital" | "review" | "refused" | "folder" | "mapping";
        Desk: {
            seq: number;
            at: components["schemas"]["Instant"];
            level: string;
            /** @description Pending calls, most urgent first. No unit is advised for two. */
            calls: components["schemas"]["DeskCall"][];
            posting: components["schemas"]["Posting"] | null;
            /** @description The night's order for Code 2 transfers. */
            rotation: components["schemas"]["Ids"];
            declined: {
                /** @enum {integer} */
                code: 2 | 3;
                /** @description A hospital's id. */
                from?: components["schemas"]["Id"];
                /** @description The receiving facility's name. */
                to?: components["schemas"]["Id"];
                miles: number;
                /** @description The whole mission's expected length. */
                minutes?: number;
                local?: boolean;
                /** @description Beyond the neighbouring county. */
                distant?: boolean;
                incident: string;
                requested_at: components["schemas"]["Instant"];
                at: components["schemas"]["Instant"];
                by: string;
                reason: components["schemas"]["DeclineReason"];
            }[];
            call_backs: components["schemas"]["CallBacks"] | null;
            surge: components["schemas"]["Surge"] | null;
            /** @description Units with only a driver, each with the chase unit that could crew it. */
            pairs: {
                unit: string;
                with: string;
            }[];
            aid: {
                /** @description An id made by the author, the same at each step. */
                aid: components["schemas"]["Id"];
                /**
                 * @description `out` lends our unit, and `in` borrows theirs.
                 * @enum {string}
                 */
                direction: "in" | "out";
                agency: components["schemas"]["Id"];
                /** @enum {string} */
                state: "requested" | "granted" | "declined" | "ended";
                determinant?: components["schemas"]["Id"];
                unit?: components["schemas"]["Id"];
                /** @enum {string} */
                declined_for?: "no_unit" | "plan" | "too_far" | "other";
                at: components["schemas"]["Instant"];
                /** @enum {string} */
                advice?: "grant" | "decline" | "officer";
                reason?: string;
            }[];
            checks: {
                /** @description Out of service, and waiting for a chief. */
                unchecked: components["schemas"]["Ids"];
                /** @description On training or a detail. */
                recall: components["schemas"]["Ids"];
                /** @description With no status check today. */
                unconfirmed: components["schemas"]["Ids"];
                confirm_by?: components["schemas"]["Instant"];
            };
            responses: {
                record: string;
                unit: string;
                incident: string;
                at: components["schemas"]["Instant"];
                exception?: components["schemas"]["ResponseException"];
                miles?: number;
            }[];
        };
        DeskCall: {
            incident: string;
            advice: components["schemas"]["Advice"];
            hold_until?: components["schemas"]["Instant"];
            /** @description The first-due station. */
            first_due?: string;
            /** @description Closest first. */
            candidates: {
                unit: string;
                type: components["schemas"]["UnitType"];
                /** @description To the call. A candidate with none comes last, and is within no bound. */
                minutes: number;
                first_due: boolean;
                nearby: boolean;
                station?: string;
                /** @description It would come from the wrong direction on a limited-access highway. */
                opposite_direction?: boolean;
                driver_only?: boolean;
                /** @description Its station's place on the run card, from 1. */
                due?: number;
                /**
                 * @description Where `minutes` came from. All but `cad` are estimates, and with `none` they mean nothing.
                 * @enum {string}
                 */
                basis: "cad" | "position" | "post" | "hospital" | "station" | "none";
            }[];
            transfer?: {
                /** @enum {string} */
                blocked?: "distance" | "peak_hours";
                /** @description When the peak ends. */
                until?: components["schemas"]["Instant"];
                /** @description It is long enough to prompt one. */
                call_back?: boolean;
                /** @description The station to move an engine to, if the standby unit has to go. */
                engine_to?: string;
            };
        };
        Posting: {
            posts: {
                name: string;
                station: string;
                unit?: string;
                covered: boolean;
            }[];
            moves: {
                unit: string;
                /** @description Empty for a unit at a hospital. */
                from: string;
                to: string;
                /** @description An estimate, absent where a position is unknown. */
                minutes?: number;
            }[];
            /** @description False at night, when the moves are only the officer's choice. */
            due: boolean;
            reason: string;
            standby?: {
                unit: string;
                /** @enum {string} */
                action: "use" | "return" | "stand_down";
                reason: string;
            };
        };
        CallBacks: {
            triggers: components["schemas"]["Sentences"];
            /** @description Where cover is most needed. */
            station?: string;
            open: {
                id: string;
                station?: string;
                started_at: components["schemas"]["Instant"];
                asks: {
                    agency: string;
                    /** @enum {string} */
                    state: "yes" | "no" | "no_answer" | "asking" | "next";
                    until?: components["schemas"]["Instant"];
                }[];
                /**
                 * @description `mutual_aid` once nobody is left to ask.
                 * @enum {string}
                 */
                outcome?: "staffed" | "mutual_aid";
            }[];
        };
        Surge: {
            wanted: number;
            in_service: components["schemas"]["Ids"];
            note?: string;
            /** @description Those with no surge unit yet, in order. */
            stations: {
                station: string;
                note?: string;
                due: boolean;
            }[];
            /** @description Who must approve any other station. */
            approver?: string;
        };
        /** @description With `secret` and `uri`, the second factor is to be set up first. */
        Challenge: {
            challenge: string;
            /** @description The TOTP secret, to be typed. */
            secret?: string;
            /** @description The same, for a QR code. */
            uri?: string;
        };
        /** @description Each that is left out takes the agency's own value, or the usual one. */
        ReplayChoices: {
            /** @description The file's name. */
            name?: string;
            fleet?: number;
            zone?: string;
            /** @description YAML, from our field names to the file's columns. */
            map?: string;
            /** @description By default, a tenth of the fleet. */
            more_units?: number;
            /** @description A cap on hospital turnaround. */
            cap_minutes?: number;
            /** @description A built-in plan's name, or a plan's YAML. */
            other_plan?: string;
        };
        /** @description Answer it with a line of `map`, under `setting`. */
        ReplayQuestion: {
            setting: string;
            problem: string;
            options: string[];
        };
        /** @description Made to be shown. Each `path` and `mark` is SVG, in a box 240 wide and 100 high. */
        Replay: {
            file: string;
            subject: string;
            period: string;
            findings: components["schemas"]["Sentences"];
            cautions?: components["schemas"]["Sentences"];
            scenarios: {
                name: string;
                raised: string;
                meaning: string;
                saving: string;
                levels: {
                    name: string;
                    /** @enum {string} */
                    tone: "ok" | "warn" | "high" | "danger" | "extreme";
                    hours: string;
                    saving: string;
                    path: string;
                }[];
                /** @description The labels of the time axis. */
                ticks: string[];
            }[];
            charts: {
                title: string;
                note: string;
                top: string;
                path: string;
                mark: string;
                /** @description The labels of the time axis. */
                ticks: string[];
            }[];
            hospital_note: string;
            hospitals?: {
                name: string;
                lost: string;
                figures: string;
                median: number;
                p90: number;
            }[];
            assumptions: components["schemas"]["Sentences"];
            /** @description The column that each field was read from. */
            columns?: {
                field: string;
                column: string;
            }[];
            notes: components["schemas"]["Sentences"];
            warnings?: components["schemas"]["Sentences"];
        };
        /** @description What is in doubt about the server's clock, until an admin confirms it. */
        ClockStatus: {
            /** @description Moves of over two minutes that the server did not see pass, and downtime of over an hour. Oldest first; the last 20. */
            jumps: {
                /** @description What the clock read just after it. */
                at: components["schemas"]["Instant"];
                /** @description Below zero for a jump back. */
                seconds: number;
                /** @description It came between a stop and a start, so may be only downtime. */
                while_off?: boolean;
            }[];
            /** @description How far behind the clock erasing and expiring are kept. */
            unconfirmed_seconds: number;
            /** @description What the clock read when it went too far out to follow. The server keeps its own time meanwhile. */
            ignored?: components["schemas"]["Instant"];
        };
        /** @description 0 keeps text for ever. */
        RetentionDays: number;
        Keeping: {
            backups: {
                /** @description Empty while no backups are scheduled. */
                folder: string;
                every_seconds: number;
                keep: number;
                last?: components["schemas"]["Instant"];
                /** @description The size of the last. */
                bytes: number;
                next?: components["schemas"]["Instant"];
                /** @description Since the server started. */
                failures: number;
                /** @description Why the last try failed, if it did. */
                fault?: string;
            };
            retention: {
                days: components["schemas"]["RetentionDays"];
                /** @description It is set by `--retention-days`. */
                fixed: boolean;
                /** @description When the last whole sweep began. */
                swept?: components["schemas"]["Instant"];
                /** @description Records, since the server started. */
                erased: number;
                /** @description Records that are past their time, but wait for an officer's decision. */
                held: number;
                fault?: string;
            };
            keys: {
                /** @description Counted from 1. */
                generation: number;
                /** @description That generation's fingerprint. */
                newest: string;
                retired: number;
            };
            /** @description Old data that restores left in the data folder. */
            set_aside: string[];
        };
        LogEntry: {
            result: components["schemas"]["Result"];
            /** @description Present unless it was stored. */
            code?: components["schemas"]["Code"];
            /** @description The code's cause, fit to show. */
            message?: string;
            /** @description The rules that a stored fact broke, by what was known then. */
            flags: components["schemas"]["Flags"];
            /** @description Empty if it could not be read, as `kind` may be. */
            id: string;
            seq: number;
            kind: string;
            at: components["schemas"]["Instant"];
            device_at?: components["schemas"]["Instant"];
            received_at: components["schemas"]["Instant"];
            /** @description The author's name. */
            author: string;
            role: components["schemas"]["AuthorRole"];
            /** @description The unit that a crew spoke for. */
            unit?: string;
        };
        WholeRecord: {
            result: components["schemas"]["Result"];
            /** @description Present unless it was stored. */
            code?: components["schemas"]["Code"];
            /** @description The code's cause, fit to show. */
            message?: string;
            /** @description The rules that a stored fact broke, by what was known then. */
            flags: components["schemas"]["Flags"];
            /** @description Empty if it could not be read, as `kind` may be. */
            id: string;
            seq: number;
            kind: string;
            at: components["schemas"]["Instant"];
            device_at?: components["schemas"]["Instant"];
            received_at: components["schemas"]["Instant"];
            /** @description The author's name. */
            author: string;
            role: components["schemas"]["AuthorRole"];
            /** @description The unit that a crew spoke for. */
            unit?: string;
            /** @description As it was sent, so for a record in review it may be any JSON. */
            data: unknown;
            erased?: components["schemas"]["Erased"];
        };
        /** @description `id`, `at` and `data` are as they count now, after corrections. */
        LogLine: {
            data: {
                [key: string]: unknown;
            } | null;
            id: string;
            kind: string;
            at: components["schemas"]["Instant"];
            /**
             * @description Beyond a receipt's results: `void` was taken back; `applied` is a correction, already made in the line that
             *     it names; `echo` repeats a status that the CAD or the crew had reported; `unproven` is a transfer of care
             *     by a crew not known to have had the patient; `answered` depended on the level of its day.
             * @enum {string}
             */
            result: "stored" | "refused" | "review" | "void" | "applied" | "echo" | "unproven" | "answered";
            code?: components["schemas"]["Code"];
            flags?: components["schemas"]["Flags"];
            seq: number;
            received_at: components["schemas"]["Instant"];
            author: string;
            role: components["schemas"]["AuthorRole"];
            unit?: string;
            /** @description The record as it was stored, where it now reads otherwise. */
            sent?: {
                data: {
                    [key: string]: unknown;
                } | null;
                id: string;
                kind: string;
                at: components["schemas"]["Instant"];
            };
            drill?: boolean;
        };
        /** @enum {string} */
        LooseKind: "patient" | "call" | "inbox";
        LooseCounts: {
            patients: number;
            calls: number;
            inbox: number;
        };
        /** @description A patient with no outcome whose unit has moved on, an unclosed call that is not pending, or an unanswered inbox item. */
        LooseEnd: {
            kind: components["schemas"]["LooseKind"];
            /** @description The record that added the patient, opened the call, or is in the inbox. */
            record: string;
            seq: number;
            at: components["schemas"]["Instant"];
            author: string;
            author_id: string;
            title: string;
            reasons: components["schemas"]["Sentences"];
            patient?: string;
            unit?: string;
            incident?: string;
            hospital?: string;
            arrived_at?: components["schemas"]["Instant"];
            item?: components["schemas"]["InboxItem"];
        };
        /** @enum {string} */
        Channel: "mail" | "text" | "webhook" | "push";
        MailSettings: {
            /** @description Empty while mail is off. */
            host?: string;
            port?: number;
            /** @enum {string} */
            security?: "starttls" | "tls" | "none";
            user?: string;
            /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
            secret?: string;
            readonly has_secret?: boolean;
            from?: string;
            /** @description A PEM certificate to trust in place of the public ones. */
            authority?: string;
        };
        GatewaySettings: {
            /** @description Empty while the gateway is off. */
            url?: string;
            user?: string;
            /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
            secret?: string;
            readonly has_secret?: boolean;
            from?: string;
        };
        /** @description The address is https, and the secret has 16 characters or more. */
        WebhookSettings: {
            url: string;
            /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
            secret?: string;
            readonly has_secret?: boolean;
        };
        PushSettings: {
            /** @description A mail address or https URL at which a push service can reach the agency. Empty while push is off. */
            subject?: string;
            /** @description The push services that may be sent to. `*.` stands for any subdomain. */
            hosts?: string[];
        };
        Delivery: {
            id: number;
            channel: components["schemas"]["Channel"];
            to: string;
            subject: string;
            /**
             * @description One that is dropped was no longer wanted.
             * @enum {string}
             */
            state: "waiting" | "sent" | "failed" | "dropped";
            attempts: number;
            cause?: string;
            created: components["schemas"]["Instant"];
            next_try?: components["schemas"]["Instant"];
            can_retry: boolean;
        };
        /** @description Present once the agency's retention period has erased its patient text. */
        Erased: boolean;
        PersonFields: {
            user?: components["schemas"]["Id"];
            /** @description By default, the user name. */
            name?: string;
            role?: components["schemas"]["Role"];
            /** @description Needed for the `hospital` role, and dropped for others. */
            hospital?: string;
            password?: components["schemas"]["Password"];
        };
        Person: {
            id: string;
            /** @description What is typed at sign-in. */
            user: string;
            /** @description What others see. */
            name: string;
            role: components["schemas"]["Role"];
            hospital?: string;
            /** @description Nobody can sign in to it. It is kept for the log's sake. */
            retired: boolean;
            has_password: boolean;
        };
        Device: {
            id: string;
            account: string;
            /** @description The person's. */
            name: string;
            label: string;
            created: components["schemas"]["Instant"];
            refreshed: components["schemas"]["Instant"];
        };
        AuditEntry: {
            id: number;
            at: components["schemas"]["Instant"];
            account: string;
            name: string;
            role: components["schemas"]["AuthorRole"];
            action: string;
            subject: string;
        };
        Recipient: {
            id?: number;
            list: string;
            name?: string;
            address: string;
            /**
             * @description A text is the short wording, to a phone number or a carrier's mail-to-text address.
             * @enum {string}
             */
            by: "mail" | "text";
        };
        /** @description What a push holds, once the browser has decrypted it. */
        PushBanner: {
            title: string;
            body: string;
            /** @description A later banner replaces an earlier one with the same tag. */
            tag: string;
            at: components["schemas"]["Instant"];
        };
        /** @enum {string} */
        ReportSectionId: "levels" | "hospitals" | "handoffs" | "held" | "departures" | "transfers" | "owed" | "exceptions" | "episodes";
        Report: {
            title: string;
            about: string;
            from: string;
            to: string;
            drill: boolean;
            sections: {
                id: components["schemas"]["ReportSectionId"];
                title: string;
                summary: string;
                figures?: {
                    label: string;
                    value: string;
                }[];
                tables?: components["schemas"]["ReportTable"][];
                parts?: {
                    title: string;
                    summary: string;
                    tables: components["schemas"]["ReportTable"][];
                }[];
                /** @description How its figures are worked out. */
                method: string;
                /** @description What they do not count, and why. */
                left_out: string;
            }[];
        };
        ReportTable: {
            title: string;
            columns: {
                name: string;
                numeric?: boolean;
                places?: number;
            }[];
            /** @description A number is already rounded for its column, and null is not known. */
            rows: (string | number | null)[][];
            /** @description A bar for each row, named by its first cell, stacking these columns. */
            chart?: {
                title: string;
                columns: number[];
                over_time?: boolean;
            };
            /** @description The last row sums up the rest. */
            total?: boolean;
        };
        Roster: {
            units: components["schemas"]["RosterUnit"][];
            stations: components["schemas"]["RosterPlace"][];
            hospitals: components["schemas"]["RosterPlace"][];
            run_cards: components["schemas"]["RunCard"][];
        };
        RosterUnit: {
            id: components["schemas"]["Id"];
            type: components["schemas"]["UnitType"];
            station: string;
            lat?: components["schemas"]["Latitude"];
            lon?: components["schemas"]["Longitude"];
            /** @description It is off the boards and out of the figures. Its records still count. */
            retired?: boolean;
        };
        RosterPlace: {
            id: components["schemas"]["Id"];
            name: string;
            lat?: components["schemas"]["Latitude"];
            lon?: components["schemas"]["Longitude"];
            retired?: boolean;
        };
        UnitEntry: {
            id: components["schemas"]["Id"];
            type: components["schemas"]["UnitType"];
            station?: string;
            lat?: components["schemas"]["Latitude"];
            lon?: components["schemas"]["Longitude"];
            /** @description It is off the boards and out of the figures. Its records still count. */
            retired?: boolean;
        };
        /** @description A station or a hospital. */
        PlaceEntry: {
            id: components["schemas"]["Id"];
            name?: string;
            lat?: components["schemas"]["Latitude"];
            lon?: components["schemas"]["Longitude"];
            retired?: boolean;
        };
        RunCard: {
            /** @description The area. */
            id: components["schemas"]["Id"];
            /** @description First due first. */
            stations: components["schemas"]["Id"][];
            retired?: boolean;
        };
        MapTiles: {
            /** @description An https address with {z}, {x} and {y}. Empty, the default, gives no background. */
            tiles?: string;
            attribution?: string;
        };
        NemsisAgency: {
            state_id: string;
            number: string;
            /** @description The state's two-digit ANSI code: 24 for Maryland. */
            state: string;
        };
        Password: string;
        Session: {
            access_token: string;
            /** @description Seconds. */
            expires_in: number;
            refresh_token: string;
            account: components["schemas"]["Account"];
            /** @description For crews only: the key of the codes that they exchange with no signal. */
            handoff_key?: string;
            /** @description Given once, by the sign-in that sets up a second factor. */
            recovery_codes?: string[];
        };
        Account: {
            id: string;
            /** @description What is typed at sign-in. */
            user: string;
            /** @description What others see. */
            name: string;
            role: components["schemas"]["Role"];
            hospital?: string;
        };
        SingleSignOn: {
            /** @description What the sign-in button calls it. */
            name?: string;
            /** @description Empty while it is off. */
            issuer?: string;
            client_id?: string;
            /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
            client_secret?: string;
            readonly has_secret?: boolean;
            /** @description The app's own address. */
            redirect_uri?: string;
            /** @description Link a newcomer whose verified mail address is the user name of someone who is not an admin. */
            match_email?: boolean;
        };
        /** @description What every record has, beside its `data`. */
        Envelope: {
            /** @description Made by the author, once, and kept for every retry. Version 7 is stored fastest. */
            id: string;
            kind: string;
            /** @description When it happened. One later than its receipt is ordered at its receipt. */
            at: components["schemas"]["Instant"];
            /** @description The device's own clock, if `at` was corrected from it. */
            device_at?: components["schemas"]["Instant"];
            /** @description Its first receipt, whole, when it is offered again to a restored server. */
            receipt?: components["schemas"]["Receipt"];
        };
        Batch: {
            /** @description The last one that a sync gave. Leave it out the first time. */
            cursor?: string;
            records?: components["schemas"]["Record"][];
            /** @description If the reply is to have `resend`, store none of the records and give no receipts. */
            hold_if_restored?: boolean;
        };
        SyncReply: {
            receipts: components["schemas"]["Receipt"][];
            /** @description Opaque. Keep it, once any resend is queued, and send it next time. */
            cursor: string;
            server_time: components["schemas"]["Instant"];
            /** @description This log never issued the cursor sent, so the server was restored. Offer every kept record again. */
            resend: boolean;
        };
        /** @description What became of a record at its receipt. */
        Verdict: {
            result: components["schemas"]["Result"];
            /** @description Present unless it was stored. */
            code?: components["schemas"]["Code"];
            /** @description The code's cause, fit to show. */
            message?: string;
            /** @description The rules that a stored fact broke, by what was known then. */
            flags: components["schemas"]["Flags"];
        };
        Receipt: {
            result: components["schemas"]["Result"];
            /** @description Present unless it was stored. */
            code?: components["schemas"]["Code"];
            /** @description The code's cause, fit to show. */
            message?: string;
            /** @description The rules that a stored fact broke, by what was known then. */
            flags: components["schemas"]["Flags"];
            /** @description As it was sent; empty if it could not be read. */
            id: string;
            /** @description Its position in the log. */
            seq: number;
            /** @description The server had it already. */
            repeat?: boolean;
            received_at: components["schemas"]["Instant"];
            /** @description Opaque. It lets a restored server trust this verdict. */
            signature: string;
        };
        Hello: {
            /** @constant */
            type: "hello";
            token: string;
        };
        Frame: {
            /** @constant */
            type: "snapshot";
            state: components["schemas"]["State"];
        } | {
            /** @constant */
            type: "change";
            state: components["schemas"]["Change"];
        } | {
            /** @constant */
            type: "heartbeat";
            /** @description The position that this socket has reached, counting commits that it could not see. */
            seq: number;
            server_time: components["schemas"]["Instant"];
        };
        Notice: {
            id: string;
            /** @constant */
            kind: "test";
            at: components["schemas"]["Instant"];
        } | {
            id: string;
            /** @enum {string} */
            kind: "level.changed" | "watch.began" | "transfer.declined" | "callback.started";
            agency: string;
            at: components["schemas"]["Instant"];
            level: components["schemas"]["Named"];
            /** @description The level before a change. */
            from?: components["schemas"]["Named"];
            watch?: components["schemas"]["Named"];
            summary?: string;
            explanation: string;
            figures: components["schemas"]["Figures"];
            on_calls: components["schemas"]["NoticeUnit"][];
            out_of_service: components["schemas"]["NoticeUnit"][];
            /** @description How many changes of level a digest stands for. */
            changes?: number;
            /** @description The last of a digest's changes before this one. */
            earlier?: {
                at: components["schemas"]["Instant"];
                level: components["schemas"]["Named"];
            }[];
        };
        Named: {
            id: string;
            name: string;
        };
        NoticeUnit: {
            unit: string;
            status: components["schemas"]["Status"];
            since: components["schemas"]["Instant"];
            hospital?: string;
            reason?: components["schemas"]["OutOfServiceReason"];
        };
        Hospital: {
            id: string;
            name: string;
            /** @description Longest wait first. */
            units: components["schemas"]["UnitAtHospital"][];
            inbound: components["schemas"]["UnitAtHospital"][];
            /** @description Patients here and not yet transferred. */
            waiting: number;
            /** @description The arrival of the one who has waited longest. */
            waiting_since?: components["schemas"]["Instant"];
            /** @description Diversion is in force only while this is in the future. */
            diversion_until?: components["schemas"]["Instant"];
            /** @description Officers and chiefs checked in here. */
            present: {
                id: string;
                name: string;
                since: components["schemas"]["Instant"];
            }[];
            last_contact?: {
                by: string;
                at: components["schemas"]["Instant"];
                record: string;
            };
            /** @description What the plan asks for, given the crowd here. */
            prompts: components["schemas"]["Sentences"];
        };
        UnitAtHospital: {
            id: string;
            type: components["schemas"]["UnitType"];
            status: components["schemas"]["Status"];
            /** @description Arrival, or for an inbound unit the start of transport. */
            since: components["schemas"]["Instant"];
            holding: number;
            /** @description Places left, after handoffs approved for it. */
            free: number;
            delay?: components["schemas"]["DelayReason"];
        };
        /** @description The handoffs that would free the most units at one hospital. */
        Bay: {
            /** @description The hospital's. */
            id: string;
            proposals: {
                summary: string;
                frees: number;
                handoffs: {
                    from_unit: string;
                    to_unit: string;
                    patients: components["schemas"]["Ids"];
                }[];
            }[];
        };
        /** @description It has no identity or clinical text. `GET /patients/{id}` has those. */
        Patient: {
            id: string;
            /** @description The unit that has the patient; null after transfer of care. */
            holder: string | null;
            /** @description The unit that transported the patient. */
            unit: string;
            incident: string;
            care: components["schemas"]["Care"];
            acuity?: components["schemas"]["Acuity"];
            hospital?: string;
            added_at: components["schemas"]["Instant"];
            arrived_at: string | null;
            transferred_at: string | null;
            worse_at?: components["schemas"]["Instant"];
            /** @description Changes whenever the short form does; absent while there is none. */
            form_rev?: string;
            /** @description Each unit that has held the patient, in order. */
            chain: {
                unit: string;
                at: components["schemas"]["Instant"];
                from?: string;
                handoff?: string;
                approved_by?: string;
                by_radio?: boolean;
                settled_by?: string;
            }[];
            /** @description Other units that say that they took this patient, until an officer settles it. */
            contested_by: components["schemas"]["Ids"];
            /** @description The records behind this, for corrections. */
            records: {
                added: string;
                form?: string;
                transferred?: string;
            };
        };
        Handoff: {
            id: string;
            /** @enum {string} */
            state: "requested" | "approved" | "denied" | "accepted" | "declined" | "cancelled";
            flags: components["schemas"]["Flags"];
            from_unit: string;
            to_unit: string;
            hospital: string;
            patients: components["schemas"]["Ids"];
            /** @description Patients accepted by typed code, whom the giver has yet to name. */
            unnamed?: number;
            /** @description When it entered this state. */
            since: components["schemas"]["Instant"];
            expires_at?: components["schemas"]["Instant"];
            /** @description Cancelled because nobody acted in time. */
            expired?: boolean;
            decided_by?: string;
            approved_by_radio?: string;
        };
        /** @description A full report that is owed after a short form or a first responder's departure. */
        OwedReport: {
            id: string;
            unit: string;
            incident: string;
            patient?: string;
            due: components["schemas"]["Instant"];
            /** @description When the hospital must have it. */
            hospital_due?: components["schemas"]["Instant"];
            disposition?: string;
            filed_at?: components["schemas"]["Instant"];
        };
        /** @description A record that needs an officer's eye. */
        InboxItem: {
            /** @description What `record.amended`, `record.resolved` and `GET /records/{id}` name. */
            id: string;
            kind: string;
            at: components["schemas"]["Instant"];
            author: string;
            author_id: string;
            unit?: string;
            result: components["schemas"]["Result"];
            /** @description By what is known now, so they may differ from the receipt's. */
            flags: components["schemas"]["Flags"];
            /** @description What happened, in plain words. */
            title: string;
            reasons: components["schemas"]["Sentences"];
            handoff?: string;
            /** @description The patient whose custody is in dispute, and who claims them. */
            dispute?: {
                patient: string;
                units: components["schemas"]["Ids"];
            };
            resolution?: {
                outcome: components["schemas"]["Outcome"];
                by: string;
                at: components["schemas"]["Instant"];
            };
            /**
             * @description Its author has voided it, or changed what it was flagged for. It still waits for an officer.
             * @enum {string}
             */
            changed?: "taken_back" | "corrected";
            /** @description The flags that the change took away. Their sentences stay in `reasons`. */
            flags_before?: components["schemas"]["Flags"];
        };
        /** @description The parts of the plan that a phone needs with no signal. */
        Plan: {
            name: string;
            time_zone: string;
            /** @description Least severe first. */
            levels: {
                id: string;
                name: string;
                summary: string;
                /** @description When the level starts and ends, in sentences. */
                rules?: string[];
                /** @description What it asks of a crew, with what lower levels ask. */
                crew: components["schemas"]["Sentences"];
            }[];
            /** @description Null where the plan has no handoffs between crews. */
            handoff: {
                from_level: string;
                /** @description How many patients each type of unit may hold. */
                capacity: {
                    als: number;
                    bls: number;
                    engine: number;
                    paramedic_engine: number;
                    chase: number;
                    supervisor: number;
                    bus: number;
                };
                expires_minutes: number;
            } | null;
            short_form: {
                from_level: string;
                hide: components["schemas"]["Ids"];
                require: components["schemas"]["Ids"];
                add: {
                    id: string;
                    label: string;
                    /** @enum {string} */
                    type: "text" | "number" | "choice";
                    options?: string[];
                    required?: boolean;
                }[];
                report_due_hours: number;
            };
            /** @description Marks on the wait at a hospital, counted from arrival, shortest first. */
            clocks: {
                minutes: number;
                label: string;
                reminder: string;
                /**
                 * @description It stops applying once this has happened.
                 * @enum {string}
                 */
                until: "transfer" | "available" | "clear";
            }[];
            diversion_minutes: number;
            /** @description Null where the plan has no county-wide hospital alert. */
            alert: {
                name: string;
                from_level: string;
                minutes: number;
            } | null;
            desk: {
                transfers: boolean;
                /** @description Whether stations report their crews. */
                reports_crews: boolean;
                /** @description How many qualified people make a crew. */
                crew_size: number;
                mutual_aid: boolean;
                aid_checklist: components["schemas"]["Sentences"];
                aid_partners: components["schemas"]["Ids"];
                /** @description Present where the plan posts units. */
                post_within_minutes?: number;
                /** @description Present where each unit's status is confirmed daily. */
                confirm_by?: string;
                minimums?: {
                    als?: components["schemas"]["CrewMix"];
                    bls?: components["schemas"]["CrewMix"];
                    critical_care?: components["schemas"]["CrewMix"];
                };
            };
            first_responders: {
                may_leave: boolean;
                /** @description Empty until one is named. */
                medical_director: string;
            };
        };
        /** @description One line of a role's checklist. */
        Task: {
            id: string;
            /** @description The plan's id for it. */
            task: string;
            /** @description What brought it: a level, leaving one, or a watch. */
            group: string;
            order: number;
            role: components["schemas"]["Role"];
            /** @description The post that the policy names. */
            who?: string;
            do: string;
            /** @description Words to read out. */
            say?: string;
            /** @description Live facts to have beside it. */
            show: ("fleet" | "out_of_service" | "recallable" | "driver_only" | "hospitals" | "pending" | "forecast")[];
            since: components["schemas"]["Instant"];
            /** @description Present if it falls due again after each time that it is closed. */
            every_minutes?: number;
            due?: components["schemas"]["Instant"];
            closed?: {
                outcome: components["schemas"]["TaskOutcome"];
                by: string;
                at: components["schemas"]["Instant"];
                record: string;
            };
        };
        /**
         * @description The parts of the state. The boards are officers, chiefs and dispatchers. None holds patient text. A finished
         *     thing leaves 12 hours after the last record about it arrived, and an incident after one hour.
         */
        Sections: {
            level?: components["schemas"]["Level"];
            plan?: components["schemas"]["Plan"];
            /** @description What is in use. The retired are left out. */
            roster?: {
                units: components["schemas"]["RosterUnit"][];
                stations: components["schemas"]["RosterPlace"][];
                hospitals: components["schemas"]["RosterPlace"][];
            };
            /** @description The county-wide hospital alert, in force only while `until` is in the future. */
            alert?: {
                until?: components["schemas"]["Instant"];
                by?: string;
            };
            /** @description All for the boards, admins and feeds; a crew's own. */
            units?: components["schemas"]["Unit"][];
            /** @description A hospital's own; all for every other role. */
            hospitals?: components["schemas"]["Hospital"][];
            /** @description All for the boards; those that a crew had or is offered; a hospital's inbound and waiting. */
            patients?: components["schemas"]["Patient"][];
            /** @description All for the boards; those that a crew is party to. */
            handoffs?: components["schemas"]["Handoff"][];
            /** @description All for the boards and feeds; those that a crew was sent to. */
            incidents?: components["schemas"]["Incident"][];
            /** @description For the boards. */
            bays?: components["schemas"]["Bay"][];
            /** @description All for the boards; a crew's own. */
            stations?: components["schemas"]["StationReport"][];
            /** @description All for officers; for others, their role's. */
            tasks?: components["schemas"]["Task"][];
            /** @description All for the boards; a crew's own and its unit's. */
            reports?: components["schemas"]["OwedReport"][];
            /**
             * @description For officers, at most 500, of which one author's take at most 50: those that wait before those answered, and
             *     then the newest. For others, 50 of their own records. `GET /inbox` has them all.
             */
            inbox?: components["schemas"]["InboxItem"][];
            /** @description For officers: how many items `GET /inbox` has, loose ends included. */
            inbox_total?: number;
            /** @description For officers: how many of those wait for an answer, and are not loose ends. */
            inbox_waiting?: number;
            /** @description For officers. */
            loose_ends?: components["schemas"]["LooseCounts"];
            /** @description For officers and admins. */
            clock?: components["schemas"]["ClockStatus"];
            /** @description For officers and admins: how many stored records the server cannot read or apply. Each is an inbox item. */
            set_aside?: number;
        };
        /** @description All that one caller may see. A list that is not for its role is empty. */
        State: {
            level: components["schemas"]["Level"];
            plan: components["schemas"]["Plan"];
            /** @description What is in use. The retired are left out. */
            roster: {
                units: components["schemas"]["RosterUnit"][];
                stations: components["schemas"]["RosterPlace"][];
                hospitals: components["schemas"]["RosterPlace"][];
            };
            /** @description The county-wide hospital alert, in force only while `until` is in the future. */
            alert: {
                until?: components["schemas"]["Instant"];
                by?: string;
            };
            /** @description All for the boards, admins and feeds; a crew's own. */
            units: components["schemas"]["Unit"][];
            /** @description A hospital's own; all for every other role. */
            hospitals: components["schemas"]["Hospital"][];
            /** @description All for the boards; those that a crew had or is offered; a hospital's inbound and waiting. */
            patients: components["schemas"]["Patient"][];
            /** @description All for the boards; those that a crew is party to. */
            handoffs: components["schemas"]["Handoff"][];
            /** @description All for the boards and feeds; those that a crew was sent to. */
            incidents: components["schemas"]["Incident"][];
            /** @description For the boards. */
            bays: components["schemas"]["Bay"][];
            /** @description All for the boards; a crew's own. */
            stations: components["schemas"]["StationReport"][];
            /** @description All for officers; for others, their role's. */
            tasks: components["schemas"]["Task"][];
            /** @description All for the boards; a crew's own and its unit's. */
            reports: components["schemas"]["OwedReport"][];
            /**
             * @description For officers, at most 500, of which one author's take at most 50: those that wait before those answered, and
             *     then the newest. For others, 50 of their own records. `GET /inbox` has them all.
             */
            inbox: components["schemas"]["InboxItem"][];
            /** @description For officers: how many items `GET /inbox` has, loose ends included. */
            inbox_total?: number;
            /** @description For officers: how many of those wait for an answer, and are not loose ends. */
            inbox_waiting?: number;
            /** @description For officers. */
            loose_ends?: components["schemas"]["LooseCounts"];
            /** @description For officers and admins. */
            clock?: components["schemas"]["ClockStatus"];
            /** @description For officers and admins: how many stored records the server cannot read or apply. Each is an inbox item. */
            set_aside?: number;
            /** @description The log position that this includes. A record whose receipt has a greater `seq` is not in it yet. */
            seq: number;
            /** @description That position's cursor. A sender takes its own only from `POST /sync`. */
            cursor: string;
            server_time: components["schemas"]["Instant"];
            /** @description True under `surgeline demo`. */
            drill: boolean;
            me: {
                id: string;
                name: string;
                role: components["schemas"]["Role"];
                /** @description The unit that a crew is signed on to. */
                unit?: string;
                hospital?: string;
            };
        };
        /** @description What one or more commits changed. An entity in a list replaces the one with its `id`, and any other section is replaced whole. */
        Change: {
            level?: components["schemas"]["Level"];
            plan?: components["schemas"]["Plan"];
            /** @description What is in use. The retired are left out. */
            roster?: {
                units: components["schemas"]["RosterUnit"][];
                stations: components["schemas"]["RosterPlace"][];
                hospitals: components["schemas"]["RosterPlace"][];
            };
            /** @description The county-wide hospital alert, in force only while `until` is in the future. */
            alert?: {
                until?: components["schemas"]["Instant"];
                by?: string;
            };
            /** @description All for the boards, admins and feeds; a crew's own. */
            units?: components["schemas"]["Unit"][];
            /** @description A hospital's own; all for every other role. */
            hospitals?: components["schemas"]["Hospital"][];
            /** @description All for the boards; those that a crew had or is offered; a hospital's inbound and waiting. */
            patients?: components["schemas"]["Patient"][];
            /** @description All for the boards; those that a crew is party to. */
            handoffs?: components["schemas"]["Handoff"][];
            /** @description All for the boards and feeds; those that a crew was sent to. */
            incidents?: components["schemas"]["Incident"][];
            /** @description For the boards. */
            bays?: components["schemas"]["Bay"][];
            /** @description All for the boards; a crew's own. */
            stations?: components["schemas"]["StationReport"][];
            /** @description All for officers; for others, their role's. */
            tasks?: components["schemas"]["Task"][];
            /** @description All for the boards; a crew's own and its unit's. */
            reports?: components["schemas"]["OwedReport"][];
            /**
             * @description For officers, at most 500, of which one author's take at most 50: those that wait before those answered, and
             *     then the newest. For others, 50 of their own records. `GET /inbox` has them all.
             */
            inbox?: components["schemas"]["InboxItem"][];
            /** @description For officers: how many items `GET /inbox` has, loose ends included. */
            inbox_total?: number;
            /** @description For officers: how many of those wait for an answer, and are not loose ends. */
            inbox_waiting?: number;
            /** @description For officers. */
            loose_ends?: components["schemas"]["LooseCounts"];
            /** @description For officers and admins. */
            clock?: components["schemas"]["ClockStatus"];
            /** @description For officers and admins: how many stored records the server cannot read or apply. Each is an inbox item. */
            set_aside?: number;
            /** @description The log position that this includes. A record whose receipt has a greater `seq` is not in it yet. */
            seq: number;
            /** @description That position's cursor. A sender takes its own only from `POST /sync`. */
            cursor: string;
            /** @description The ids that have left the caller's view, by section. */
            removed?: {
                units?: components["schemas"]["Ids"];
                hospitals?: components["schemas"]["Ids"];
                patients?: components["schemas"]["Ids"];
                handoffs?: components["schemas"]["Ids"];
                incidents?: components["schemas"]["Ids"];
                bays?: components["schemas"]["Ids"];
                stations?: components["schemas"]["Ids"];
                tasks?: components["schemas"]["Ids"];
                reports?: components["schemas"]["Ids"];
                inbox?: components["schemas"]["Ids"];
            };
        };
        Level: {
            id: string;
            name: string;
            since: components["schemas"]["Instant"];
            /** @description The level that the figures support. */
            target: string;
            explanation: string;
            figures: components["schemas"]["Figures"];
            /** @description What a timer will bring if the figures hold. */
            next?: components["schemas"]["LevelAt"];
            review_due?: components["schemas"]["Instant"];
            /** @description An officer's `level.set`, while it holds. */
            hold?: {
                by: string;
                reason: string;
                until: components["schemas"]["Instant"];
                /** @description What the figures supported when it was set. */
                target: string;
            };
            /** @description The last level change or review. */
            reviewed: components["schemas"]["Instant"];
            /** @description A rise that waits for an officer's `level.confirmed`. */
            proposed?: string;
            /** @description A unit has acknowledged if its `level_seen` is this level or higher, and not before this. */
            acknowledge_from?: components["schemas"]["Instant"];
            /** @description The CAD link has gone silent, which one of the warnings says. */
            feed_quiet?: boolean;
            warnings: components["schemas"]["Sentences"];
        };
        LevelAt: {
            level: string;
            at: components["schemas"]["Instant"];
        };
        Unit: {
            id: string;
            type: components["schemas"]["UnitType"];
            station: string;
            status: components["schemas"]["Status"];
            since: components["schemas"]["Instant"];
            /** @description The record that set the status, for corrections. */
            record?: string;
            incident?: string;
            hospital?: string;
            reason?: components["schemas"]["OutOfServiceReason"];
            /** @description Arrival at `hospital`, while the unit is there. */
            arrived_at?: components["schemas"]["Instant"];
            delay?: components["schemas"]["DelayReason"];
            /** @description The newest of `assignments`. */
            assignment: components["schemas"]["Assignment"] | null;
            /** @description Those still open, oldest first. */
            assignments: components["schemas"]["Assignment"][];
            /** @description The patients that it holds. */
            patients: components["schemas"]["Ids"];
            /** @description The names signed on. */
            crew: string[];
            level_seen?: components["schemas"]["LevelAt"];
            /** @description The time given by the other of the CAD and the crew, when both reported the status. */
            also_at?: components["schemas"]["Instant"];
            position?: {
                lat: components["schemas"]["Latitude"];
                lon: components["schemas"]["Longitude"];
                at: components["schemas"]["Instant"];
            };
            /** @description The chief who found that it has to be out of service. */
            checked_by?: string;
            confirmed_at?: components["schemas"]["Instant"];
            joined?: components["schemas"]["UnitSource"];
        };
        /** @description What `assignment.made` and `assignment.acknowledged` gave. */
        Assignment: {
            id: string;
            incident?: string;
            post?: string;
            hospital?: string;
            triage?: boolean;
            extra?: boolean;
            aid?: string;
            code?: string;
            due?: number;
            route?: string;
            head_count?: number;
            at: components["schemas"]["Instant"];
            by: string;
            acknowledged_at?: components["schemas"]["Instant"];
        };
        /** @description A station's latest `station.reported`. */
        StationReport: {
            id: string;
            suppression_crews: number;
            ems_crews: number;
            qualified?: number;
            keeps_crews?: boolean;
            officer: string;
            officer_id: string;
            at: components["schemas"]["Instant"];
            by: string;
        };
        Incident: {
            id: string;
            /** @description Absent for one that is only named by other records. */
            opened_at?: components["schemas"]["Instant"];
            closed_at?: components["schemas"]["Instant"];
            determinant?: string;
            pattern?: string;
            stations?: number;
            pending: boolean;
            /** @description Changes whenever the location does. `GET /incidents/{id}` has the text. */
            location_rev?: string;
            units: {
                id: string;
                transport: boolean;
                arrived: boolean;
                eta?: components["schemas"]["Instant"];
            }[];
            /** @description The incoming ambulance was sent elsewhere, and no other has arrived. */
            reassigned?: {
                unit: string;
                at: components["schemas"]["Instant"];
            };
            /** @description A first responder left this patient, and no unit has arrived since. */
            alone?: {
                unit: string;
                since: components["schemas"]["Instant"];
                acuity: components["schemas"]["Acuity"];
            };
            priority_request?: {
                unit: string;
                at: components["schemas"]["Instant"];
                acuity: components["schemas"]["Acuity"];
            };
            suggestion?: {
                unit: string;
                at: components["schemas"]["Instant"];
                resource: string;
            };
            area?: string;
            near?: components["schemas"]["Point"];
            highway?: string;
            travel?: components["schemas"]["Travel"];
            transfer?: components["schemas"]["Transfer"];
            held_at?: components["schemas"]["Instant"];
            /** @description Calls back to the caller. `GET /incidents/{id}` has their notes. */
            contacts?: {
                record: string;
                at: components["schemas"]["Instant"];
                by: string;
                reached: boolean;
                changed?: boolean;
            }[];
            waived_by?: string;
        };
        /** @description RFC 3339, with a zone or Z. */
        Instant: string;
        /** @description An id or a name, on one line. */
        Id: string;
        Ids: string[];
        Sentences: string[];
        /** @enum {string} */
        Role: "crew" | "chief" | "officer" | "dispatcher" | "hospital" | "admin" | "feed";
        /** @description `system` is the server itself. */
        AuthorRole: components["schemas"]["Role"] | "system";
        /**
         * @description Only `als` and `bls` transport.
         * @enum {string}
         */
        UnitType: "als" | "bls" | "engine" | "paramedic_engine" | "chase" | "supervisor" | "bus";
        /**
         * @description `dispatched` to `at_hospital` are committed. The last two are not in service.
         * @enum {string}
         */
        Status: "available" | "dispatched" | "en_route" | "on_scene" | "transporting" | "at_hospital" | "driver_only" | "out_of_service";
        /** @enum {string} */
        OutOfServiceReason: "staffing" | "training" | "detail" | "logistics" | "mechanical" | "reserve";
        /** @enum {string} */
        DelayReason: "crowding" | "clean_up" | "decontamination" | "documentation" | "resupply" | "other";
        /** @enum {string} */
        DeclineReason: "distance" | "peak_hours" | "no_unit" | "other";
        /** @enum {string} */
        ResponseException: "disaster" | "communications" | "traffic" | "weather" | "other";
        /** @enum {string} */
        UnitSource: "surge" | "call_back" | "mutual_aid";
        /** @enum {string} */
        Care: "bls" | "als";
        /**
         * @description 1 is the most urgent.
         * @enum {integer}
         */
        Acuity: 1 | 2 | 3 | 4 | 5;
        /** @enum {string} */
        Outcome: "confirmed" | "corrected" | "dismissed";
        /** @enum {string} */
        TaskOutcome: "done" | "not_needed";
        /**
         * @description - `stored`: it took effect, or will when what it names arrives.
         *     - `refused`: a request that the rules deny. It is kept, and changes nothing.
         *     - `review`: malformed, of an unknown kind, not the author's to say, or an id reused with other content. It is
         *       kept for an officer, and changes nothing.
         * @enum {string}
         */
        Result: "stored" | "refused" | "review";
        /**
         * @description Why a record was refused or set aside, or what a stored fact is flagged for. Where several refusals apply, the
         *     first listed is given.
         * @enum {string}
         */
        Code: "invalid" | "not_permitted" | "id_reused" | "level_too_low" | "not_bls" | "no_short_form" | "different_hospital" | "over_capacity" | "not_holder" | "not_approved" | "custody_conflict" | "cleared_with_patient" | "acuity_too_high" | "conditions_unmet" | "clock_doubtful";
        Flags: components["schemas"]["Code"][];
        Latitude: number;
        Longitude: number;
        /** @description A position to two decimal places, about a kilometre. */
        Point: {
            lat: components["schemas"]["Latitude"];
            lon: components["schemas"]["Longitude"];
        };
        /** @description What a plan's triggers compare. Units are transport units. */
        Figures: {
            available: number;
            committed: number;
            /** @description Available and committed together. */
            in_service: number;
            /** @description Open calls that need transport and have none. */
            pending: number;
            /** @description Low-priority calls pending past the plan's grace time. */
            low_priority_held: number;
            largest_incident_stations: number;
            most_at_one_hospital: number;
        };
        CrewMix: {
            paramedics: number;
            nurses: number;
            emts: number;
        };
        /** @description A transfer between facilities. */
        Transfer: {
            /** @enum {integer} */
            code: 2 | 3;
            /** @description A hospital's id. */
            from?: components["schemas"]["Id"];
            /** @description The receiving facility's name. */
            to?: components["schemas"]["Id"];
            miles: number;
            /** @description The whole mission's expected length. */
            minutes?: number;
            local?: boolean;
            /** @description Beyond the neighbouring county. */
            distant?: boolean;
        };
        /** @description The CAD's minutes to the call, by unit. */
        Travel: {
            [key: string]: number;
        };
        /** @description What is wrong with a file, by line. */
        Mistakes: {
            file: string;
            line: number;
            problem: string;
        }[];
        /** @description What a file did, or would do. Rows are named by their ids. */
        Imported: {
            added: components["schemas"]["Ids"];
            changed: components["schemas"]["Ids"];
            unchanged: number;
        };
        Record: {
            /** @description Made by the author, once, and kept for every retry. Version 7 is stored fastest. */
            id: string;
            kind: string;
            /** @description When it happened. One later than its receipt is ordered at its receipt. */
            at: components["schemas"]["Instant"];
            /** @description The device's own clock, if `at` was corrected from it. */
            device_at?: components["schemas"]["Instant"];
            /** @description Its first receipt, whole, when it is offered again to a restored server. */
            receipt?: components["schemas"]["Receipt"];
            data: {
                [key: string]: unknown;
            };
        };
        ClearData: {
            data: {
                [key: string]: unknown;
            } | null;
        };
        "adviseDispatch.request": components["schemas"]["DispatchQuestion"];
        "adviseDispatch.reply": components["schemas"]["Advice"];
        "deliverCadMessages.reply": components["schemas"]["CadOutcome"];
        "getCadStatus.reply": {
            messages: number;
            /** @description Records, of which one message can make several. */
            stored: number;
            /** @description Records that the server had already. */
            repeats: number;
            ignored: number;
            heartbeats: number;
            since: components["schemas"]["Instant"];
            /** @description The last delivery that had anything of use in it. */
            last_heard?: components["schemas"]["Instant"];
            /** @description The latest 100 distinct problems, the latest first. */
            problems: {
                code: components["schemas"]["CadCode"];
                detail: string;
                count: number;
                last: components["schemas"]["Instant"];
            }[];
            /** @description The folder that is watched for files, if any. */
            folder?: string;
            /** @description Files there that could not be used. */
            set_aside: number;
        };
        "getCadMapping.reply": {
            /** @description Its YAML. */
            source: string;
            /** @description Only in a preview. */
            mistakes?: components["schemas"]["Mistakes"];
        };
        "setCadMapping.reply": {
            /** @description Its YAML. */
            source: string;
            /** @description Only in a preview. */
            mistakes?: components["schemas"]["Mistakes"];
        };
        "tryCadMessage.request": {
            message: string;
            /** @description By default, the one in force. */
            mapping?: string;
        };
        "tryCadMessage.reply": {
            messages: number;
            /** @description Records, of which one message can make several. */
            stored: number;
            /** @description Records that the server had already. */
            repeats: number;
            ignored: number;
            heartbeats: number;
            problems: {
                /** @description Counted from 1; absent for a fault that is in no one message. */
                message?: number;
                line: number;
                code: components["schemas"]["CadCode"];
                detail: string;
            }[];
            records: components["schemas"]["Record"][];
        };
        "getDesk.reply": components["schemas"]["Desk"];
        "getDrill.reply": {
            /** @description Where the data comes from, and what is invented. */
            note: string;
            personas: {
                id: string;
                label: string;
                description: string;
            }[];
            /** @description Null while a real night plays, since its load cannot be changed. */
            load: {
                step: number;
                steps: number;
                label: string;
            } | null;
        };
        "enterDrill.request": {
            persona: string;
        };
        "changeDrillLoad.request": {
            /** @enum {integer} */
            change: 1 | -1;
        };
        "changeDrillLoad.reply": {
            /** @description Where the data comes from, and what is invented. */
            note: string;
            personas: {
                id: string;
                label: string;
                description: string;
            }[];
            /** @description Null while a real night plays, since its load cannot be changed. */
            load: {
                step: number;
                steps: number;
                label: string;
            } | null;
        };
        "passSecondFactor.request": {
            challenge: string;
            code: string;
        };
        "getSecondFactor.reply": {
            enrolled: boolean;
            recovery_codes_left: number;
            required: boolean;
            /** @description The names of the admins who have none. */
            without: string[];
        };
        "beginSecondFactor.request": {
            /** @description From the second factor that the caller has, if any. */
            code?: string;
        };
        "beginSecondFactor.reply": {
            challenge: string;
            /** @description The TOTP secret, to be typed. */
            secret: string;
            /** @description The same, for a QR code. */
            uri: string;
        };
        "confirmSecondFactor.request": {
            challenge: string;
            code: string;
        };
        "confirmSecondFactor.reply": {
            recovery_codes: string[];
        };
        "removeSecondFactor.request": {
            /** @description From the second factor that the caller has, if any. */
            code?: string;
        };
        "requireSecondFactor.request": {
            required: boolean;
        };
        "getForecast.reply": {
            at: components["schemas"]["Instant"];
            /** @description How far ahead it looks. */
            minutes: number;
            committed: number;
            /** @description Null while `learnt_from` is below `needed`. `low` to `high` is the 80% range. */
            estimate: {
                likely: number;
                low: number;
                high: number;
            } | null;
            /** @description Jobs in the last `days`. */
            learnt_from: number;
            needed: number;
            days: number;
        };
        "getReplayChoices.reply": {
            fleet: number;
            cap_minutes: number;
            /** @description The built-in plans that differ from the one in force. */
            plans: {
                value: string;
                label: string;
            }[];
            max_bytes: number;
            max_rows: number;
        };
        "replayFile.reply": {
            report: components["schemas"]["Replay"];
            /** @description The same, as a page to keep. */
            html: string;
        } | {
            question: components["schemas"]["ReplayQuestion"];
        };
        "getKeeping.reply": components["schemas"]["Keeping"];
        "previewRetention.reply": {
            records: number;
        };
        "setRetention.request": {
            days: components["schemas"]["RetentionDays"];
        };
        "setRetention.reply": components["schemas"]["Keeping"];
        "confirmClock.request": {
            /** @description By the caller's own clock. It must be within five minutes of the server's. */
            now: components["schemas"]["Instant"];
        };
        "confirmClock.reply": components["schemas"]["ClockStatus"];
        "listRecords.reply": {
            records: {
                result: components["schemas"]["Result"];
                /** @description Present unless it was stored. */
                code?: components["schemas"]["Code"];
                /** @description The code's cause, fit to show. */
                message?: string;
                /** @description The rules that a stored fact broke, by what was known then. */
                flags: components["schemas"]["Flags"];
                /** @description Empty if it could not be read, as `kind` may be. */
                id: string;
                seq: number;
                kind: string;
                at: components["schemas"]["Instant"];
                device_at?: components["schemas"]["Instant"];
                received_at: components["schemas"]["Instant"];
                /** @description The author's name. */
                author: string;
                role: components["schemas"]["AuthorRole"];
                /** @description The unit that a crew spoke for. */
                unit?: string;
                data: {
                    [key: string]: unknown;
                } | null;
            }[];
        };
        "getRecord.reply": {
            result: components["schemas"]["Result"];
            /** @description Present unless it was stored. */
            code?: components["schemas"]["Code"];
            /** @description The code's cause, fit to show. */
            message?: string;
            /** @description The rules that a stored fact broke, by what was known then. */
            flags: components["schemas"]["Flags"];
            /** @description Empty if it could not be read, as `kind` may be. */
            id: string;
            seq: number;
            kind: string;
            at: components["schemas"]["Instant"];
            device_at?: components["schemas"]["Instant"];
            received_at: components["schemas"]["Instant"];
            /** @description The author's name. */
            author: string;
            role: components["schemas"]["AuthorRole"];
            /** @description The unit that a crew spoke for. */
            unit?: string;
            /** @description As it was sent, so for a record in review it may be any JSON. */
            data: unknown;
            erased?: components["schemas"]["Erased"];
            /** @description Oldest first. */
            amendments: components["schemas"]["WholeRecord"][];
        };
        "listInbox.reply": {
            inbox: components["schemas"]["InboxItem"][];
            /** @description Null after the last page. */
            next: string | null;
        };
        "listLooseEnds.reply": {
            loose_ends: components["schemas"]["LooseEnd"][];
            /** @description Null after the last page. */
            next: string | null;
        };
        "settleLooseEnds.request": {
            loose_ends: {
                kind: components["schemas"]["LooseKind"];
                record: string;
            }[];
        };
        "settleLooseEnds.reply": {
            settled: number;
            /** @description Those already settled, and disputes over a patient, which need `custody.settled` or the patient to be dismissed. */
            skipped: number;
        };
        "getNoticeSettings.reply": {
            mail: {
                /** @description Empty while mail is off. */
                host: string;
                port: number;
                /** @enum {string} */
                security: "starttls" | "tls" | "none";
                user: string;
                /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
                secret?: string;
                readonly has_secret: boolean;
                from: string;
                /** @description A PEM certificate to trust in place of the public ones. */
                authority: string;
            };
            gateway: {
                /** @description Empty while the gateway is off. */
                url: string;
                user: string;
                /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
                secret?: string;
                readonly has_secret: boolean;
                from: string;
            };
            webhooks: {
                url: string;
                /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
                secret?: string;
                readonly has_secret: boolean;
            }[];
            push: {
                /** @description A mail address or https URL at which a push service can reach the agency. Empty while push is off. */
                subject: string;
                /** @description The push services that may be sent to. `*.` stands for any subdomain. */
                hosts: string[];
            };
        };
        "setNoticeSettings.request": {
            mail?: components["schemas"]["MailSettings"];
            gateway?: components["schemas"]["GatewaySettings"];
            webhooks?: components["schemas"]["WebhookSettings"][];
            push?: components["schemas"]["PushSettings"];
        };
        "setNoticeSettings.reply": {
            mail: {
                /** @description Empty while mail is off. */
                host: string;
                port: number;
                /** @enum {string} */
                security: "starttls" | "tls" | "none";
                user: string;
                /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
                secret?: string;
                readonly has_secret: boolean;
                from: string;
                /** @description A PEM certificate to trust in place of the public ones. */
                authority: string;
            };
            gateway: {
                /** @description Empty while the gateway is off. */
                url: string;
                user: string;
                /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
                secret?: string;
                readonly has_secret: boolean;
                from: string;
            };
            webhooks: {
                url: string;
                /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
                secret?: string;
                readonly has_secret: boolean;
            }[];
            push: {
                /** @description A mail address or https URL at which a push service can reach the agency. Empty while push is off. */
                subject: string;
                /** @description The push services that may be sent to. `*.` stands for any subdomain. */
                hosts: string[];
            };
        };
        "sendTestNotice.request": {
            by: components["schemas"]["Channel"];
            address?: string;
        };
        "listDeliveries.reply": {
            /** @description Every failure, and those being retried. The lists hold only the newest. */
            failing: number;
            failures: components["schemas"]["Delivery"][];
            recent: components["schemas"]["Delivery"][];
        };
        "retryDeliveries.request": {
            /** @description One delivery. By default, every failure. */
            id?: number;
        };
        "retryDeliveries.reply": {
            count: number;
        };
        "dismissDeliveries.request": {
            /** @description One delivery. By default, every failure. */
            id?: number;
        };
        "dismissDeliveries.reply": {
            count: number;
        };
        "getPatient.reply": {
            id: string;
            /** @description The unit that has the patient; null after transfer of care. */
            holder: string | null;
            /** @description The unit that transported the patient. */
            unit: string;
            incident: string;
            care: components["schemas"]["Care"];
            acuity?: components["schemas"]["Acuity"];
            hospital?: string;
            added_at: components["schemas"]["Instant"];
            arrived_at: string | null;
            transferred_at: string | null;
            worse_at?: components["schemas"]["Instant"];
            /** @description Changes whenever the short form does; absent while there is none. */
            form_rev?: string;
            /** @description Each unit that has held the patient, in order. */
            chain: {
                unit: string;
                at: components["schemas"]["Instant"];
                from?: string;
                handoff?: string;
                approved_by?: string;
                by_radio?: boolean;
                settled_by?: string;
            }[];
            /** @description Other units that say that they took this patient, until an officer settles it. */
            contested_by: components["schemas"]["Ids"];
            /** @description The records behind this, for corrections. */
            records: {
                added: string;
                form?: string;
                transferred?: string;
            };
            form: components["schemas"]["ShortForm"] | null;
            received_by?: string;
            signature?: string;
            erased?: components["schemas"]["Erased"];
        };
        "getIncident.reply": {
            id: string;
            location_rev?: string;
            /** @description Empty if none was given. */
            location: string;
            /** @description Where a first responder left the patient. */
            patient_location?: string;
            phone?: string;
            /** @description No record has named the number for over 12 hours, so an opening would start a new call. */
            rested?: boolean;
            /** @description Not for crews. The note of each call back to the caller, by its record's id. */
            notes?: {
                [key: string]: string;
            };
            erased?: components["schemas"]["Erased"];
        };
        "listPeople.reply": {
            accounts: components["schemas"]["Person"][];
        };
        "addPerson.request": {
            user: components["schemas"]["Id"];
            /** @description By default, the user name. */
            name?: string;
            role: components["schemas"]["Role"];
            /** @description Needed for the `hospital` role, and dropped for others. */
            hospital?: string;
            password?: components["schemas"]["Password"];
        };
        "changePerson.request": {
            user?: components["schemas"]["Id"];
            /** @description By default, the user name. */
            name?: string;
            role?: components["schemas"]["Role"];
            /** @description Needed for the `hospital` role, and dropped for others. */
            hospital?: string;
            password?: components["schemas"]["Password"];
            retired?: boolean;
        };
        "changePerson.reply": components["schemas"]["Person"];
        "makeEnrolmentCode.reply": {
            code: string;
            expires: components["schemas"]["Instant"];
        };
        "listDevices.reply": {
            devices: components["schemas"]["Device"][];
        };
        "listAuditEntries.reply": {
            entries: components["schemas"]["AuditEntry"][];
            /** @description With `order=newest`, every action in the trail. */
            actions?: string[];
        };
        "listPlans.reply": {
            /** @description Oldest first. The last is in force. */
            versions: {
                seq: number;
                at: components["schemas"]["Instant"];
                by: string;
                name: string;
                source: string;
            }[];
            builtin: {
                id: string;
                name: string;
                source: string;
            }[];
            /** @description The plan in force, in plain sentences. */
            sections: {
                title: string;
                sentences: components["schemas"]["Sentences"];
            }[];
        };
        "activatePlan.reply": {
            name: string;
        };
        "previewPlan.reply": {
            mistakes: components["schemas"]["Mistakes"];
            name?: string;
            differences?: {
                section: string;
                added: components["schemas"]["Sentences"];
                removed: components["schemas"]["Sentences"];
            }[];
            /** @description The level that would be in force now. */
            level?: {
                id: string;
                name: string;
                explanation: string;
            };
        };
        "nameMedicalDirector.request": {
            name: string;
        };
        "nameMedicalDirector.reply": {
            name: string;
        };
        "getPushKey.reply": {
            key: string;
        };
        /** @description A browser's `PushSubscription`, as it writes itself in JSON. */
        "subscribe.request": {
            endpoint: string;
            keys: {
                p256dh: string;
                auth: string;
            };
        };
        "listDistributionLists.reply": {
            lists: {
                name: string;
                in_plan: boolean;
                members: {
                    id: number;
                    list: string;
                    name: string;
                    address: string;
                    /**
                     * @description A text is the short wording, to a phone number or a carrier's mail-to-text address.
                     * @enum {string}
                     */
                    by: "mail" | "text";
                }[];
                /** @description The channels that some member needs and that are not set up. */
                missing: ("mail" | "text")[];
            }[];
        };
        "importRecipients.reply": components["schemas"]["Imported"];
        "saveRecipient.request": components["schemas"]["Recipient"];
        "saveRecipient.reply": {
            id: number;
            list: string;
            name: string;
            address: string;
            /**
             * @description A text is the short wording, to a phone number or a carrier's mail-to-text address.
             * @enum {string}
             */
            by: "mail" | "text";
        };
        "getReport.reply": components["schemas"]["Report"];
        "getTrend.reply": {
            samples: {
                available: number;
                committed: number;
                /** @description Available and committed together. */
                in_service: number;
                /** @description Open calls that need transport and have none. */
                pending: number;
                /** @description Low-priority calls pending past the plan's grace time. */
                low_priority_held: number;
                largest_incident_stations: number;
                most_at_one_hospital: number;
                at: components["schemas"]["Instant"];
            }[];
        };
        "getRoster.reply": components["schemas"]["Roster"];
        "changeRoster.request": {
            units?: components["schemas"]["UnitEntry"][] | null;
            stations?: components["schemas"]["PlaceEntry"][] | null;
            hospitals?: components["schemas"]["PlaceEntry"][] | null;
            run_cards?: components["schemas"]["RunCard"][] | null;
        };
        "changeRoster.reply": components["schemas"]["Roster"];
        "importFile.reply": components["schemas"]["Imported"];
        "getMapTiles.reply": {
            /** @description An https address with {z}, {x} and {y}. Empty, the default, gives no background. */
            tiles: string;
            attribution: string;
        };
        "setMapTiles.request": components["schemas"]["MapTiles"];
        "setMapTiles.reply": {
            /** @description An https address with {z}, {x} and {y}. Empty, the default, gives no background. */
            tiles: string;
            attribution: string;
        };
        "getNemsisAgency.reply": components["schemas"]["NemsisAgency"];
        "setNemsisAgency.request": components["schemas"]["NemsisAgency"];
        "setNemsisAgency.reply": components["schemas"]["NemsisAgency"];
        "getAbout.reply": {
            agency: string;
            drill: boolean;
            /** @description The first admin is still to be made. */
            needs_setup: boolean;
            /** @description What the single sign-on button is called, where there is one. */
            sso?: string;
        };
        "setUp.request": {
            /** @description From the link that `surgeline init` prints, `/#setup=CODE`. */
            code: string;
            user: components["schemas"]["Id"];
            name?: string;
            password: components["schemas"]["Password"];
            /** @description Ignored: the first account is always an admin. */
            role?: string;
        };
        "logIn.request": {
            user: string;
            password: string;
        };
        "enrol.request": {
            code: string;
        };
        "refresh.request": {
            refresh_token: string;
        };
        "changePassword.request": {
            /** @description The present one. */
            password: string;
            new_password: components["schemas"]["Password"];
            /** @description Ends the person's other sign-ins, and cancels their enrolment code. Left out, it is true for all but a crew, whose other phone may hold unsent records that would then wait in an officer's review. */
            sign_out_others?: boolean;
        };
        "changePassword.reply": {
            /** @description How many of the person's other sign-ins were ended. */
            signed_out: number;
            /** @description How many were left. */
            still_signed_in: number;
        };
        "startSingleSignOn.reply": {
            url: string;
            flow: string;
        };
        "finishSingleSignOn.request": {
            flow: string;
            state: string;
            code: string;
        };
        "getSingleSignOn.reply": {
            /** @description What the sign-in button calls it. */
            name: string;
            /** @description Empty while it is off. */
            issuer: string;
            client_id: string;
            /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
            client_secret?: string;
            readonly has_secret: boolean;
            /** @description The app's own address. */
            redirect_uri: string;
            /** @description Link a newcomer whose verified mail address is the user name of someone who is not an admin. */
            match_email: boolean;
            identities: {
                subject: string;
                /** @description Empty until they are linked. */
                account: string;
                /** @description What the provider calls them. */
                hint: string;
                seen: components["schemas"]["Instant"];
            }[];
        };
        "setSingleSignOn.request": components["schemas"]["SingleSignOn"];
        "setSingleSignOn.reply": {
            /** @description What the sign-in button calls it. */
            name: string;
            /** @description Empty while it is off. */
            issuer: string;
            client_id: string;
            /** @description Never given back. Left empty in a change, it is kept so long as it would go to the same place. */
            client_secret?: string;
            readonly has_secret: boolean;
            /** @description The app's own address. */
            redirect_uri: string;
            /** @description Link a newcomer whose verified mail address is the user name of someone who is not an admin. */
            match_email: boolean;
            identities: {
                subject: string;
                /** @description Empty until they are linked. */
                account: string;
                /** @description What the provider calls them. */
                hint: string;
                seen: components["schemas"]["Instant"];
            }[];
        };
        "linkIdentity.request": {
            subject: string;
            /** @description The account's id. Empty takes the link away. */
            account?: string;
        };
        "sync.request": components["schemas"]["Batch"];
        "sync.reply": components["schemas"]["SyncReply"];
        "syncForReview.request": components["schemas"]["Batch"];
        "syncForReview.reply": components["schemas"]["SyncReply"];
        "getState.reply": components["schemas"]["State"];
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;

export type Schemas = components["schemas"];
