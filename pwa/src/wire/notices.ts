// Generated from server/openapi by `npm run wire`. Do not edit.

import type { Schemas } from "./schemas";

export type Channel = Schemas["Channel"];
export type NoticeSettings = Schemas["getNoticeSettings.reply"];
export type NoticeSettingsChange = Schemas["setNoticeSettings.request"];
export type MailSettings = NonNullable<Schemas["getNoticeSettings.reply"]["mail"]>;
export type GatewaySettings = NonNullable<Schemas["getNoticeSettings.reply"]["gateway"]>;
export type PushSettings = NonNullable<Schemas["getNoticeSettings.reply"]["push"]>;
export type Webhook = Schemas["WebhookSettings"];
export type Recipient = Schemas["Recipient"];
export type DistributionList = NonNullable<Schemas["listDistributionLists.reply"]["lists"]>[number];
export type Delivery = Schemas["Delivery"];
export type Deliveries = Schemas["listDeliveries.reply"];
export type PushKey = Schemas["getPushKey.reply"];
export type Banner = Schemas["PushBanner"];
