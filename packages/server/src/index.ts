export * from "@tacet/config/public";
export * from "@tacet/node/public";
export * from "@tacet/transports/public";
