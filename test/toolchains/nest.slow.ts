// A NestJS application, set up as its own command line does. Injection and the parsing of parameters live on decorator metadata.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { toolchainProject } from "./install.js";

const APPLICATION = {
  "package.json": JSON.stringify({
    jest: { rootDir: "src", transform: { "\\.ts$": "tacet/jest" } },
  }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      module: "commonjs",
      target: "ES2021",
      declaration: true,
      removeComments: true,
      emitDecoratorMetadata: true,
      experimentalDecorators: true,
      allowSyntheticDefaultImports: true,
      sourceMap: true,
      outDir: "./dist",
      baseUrl: "./",
      incremental: true,
      skipLibCheck: true,
      strictNullChecks: false,
    },
  }),
  "tsconfig.build.json": JSON.stringify({
    extends: "./tsconfig.json",
    exclude: ["node_modules", "dist", "**/*spec.ts"],
  }),
  "src/kinds.ts": `export enum Size { Small = 1, Large }
export interface Order { size: Size }`,
  "src/orders.service.ts": `import { Injectable } from "@nestjs/common";
import { getLogger } from "tacet/node";
import { Order, Size } from "./kinds";
@Injectable()
export class OrdersService {
  readonly log = getLogger("orders");
  place(size: Size): Order {
    this.log.debug("only for debugging");
    if (size === Size.Large) this.log.warn({ size }, "a large order");
    return { size };
  }
}`,
  "src/orders.controller.ts": `import { Controller, Get, Param } from "@nestjs/common";
import { Debug, emit, Info } from "tacet";
import { Order, Size } from "./kinds";
import { OrdersService } from "./orders.service";
@Controller("orders")
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}
  @Get(":size")
  place(@Param("size") size: Size): Order {
    emit<Debug>().put("only for debugging").endl();
    emit<Info>().put("size is a ").put(typeof size).endl();
    return this.orders.place(size);
  }
}`,
  "src/app.module.ts": `import { Module } from "@nestjs/common";
import { OrdersController } from "./orders.controller";
import { OrdersService } from "./orders.service";
@Module({ controllers: [OrdersController], providers: [OrdersService] })
export class AppModule {}`,
  "src/main.ts": `import { NestFactory } from "@nestjs/core";
import { AppModule } from "./app.module";
async function main() {
  const app = await NestFactory.create(AppModule, { logger: ["error"] });
  app.useGlobalPipes({ transform: (value, { metatype }) => (metatype === Number ? Number(value) : value) });
  await app.listen(0, "127.0.0.1");
  console.log(await (await fetch((await app.getUrl()) + "/orders/2")).text());
  await app.close();
}
main();`,
  "src/orders.spec.ts": `import { Test } from "@nestjs/testing";
import { AppModule } from "./app.module";
import { OrdersController } from "./orders.controller";
import { OrdersService } from "./orders.service";
it("warns of a large order", async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
  const warn = jest.spyOn(module.get(OrdersService).log, "warn").mockImplementation(() => {});
  module.get(OrdersController).place(2);
  expect(warn).toHaveBeenCalledWith({ size: 2 }, "a large order");
});`,
};

function expectServed(printed) {
  expect(printed).toContain("[ INFO  ] size is a number");
  expect(printed).toMatch(/WARN.*a large order/);
  expect(printed).toContain('{"size":2}');
  expect(printed).not.toMatch(/only for debugging|tacet:/);
}

test("tacet compile writes the files of tsc 5, and the application serves", async () => {
  const { cwd, sh } = toolchainProject(APPLICATION);
  expect(await sh("tacet", "compile", "-p", "tsconfig.build.json", "--level", "info")).toBe("");
  expectServed(await sh("node", "dist/main.js"));

  await sh("tsc", "-p", "tsconfig.build.json", "--outDir", "by-tsc", "--incremental", "false");
  const read = (...path) => readFileSync(join(cwd, ...path), "utf8");
  const names = readdirSync(join(cwd, "by-tsc"));
  expect(readdirSync(join(cwd, "dist"))).toEqual(names);
  const decorations = (code) =>
    code.slice(code.indexOf("\nexports.Orders", code.indexOf(" class ")));
  for (const name of names.filter((each) => !each.endsWith(".map"))) {
    const part = /^orders.*js$/.test(name) ? decorations : String;
    expect(part(read("dist", name)), name).toBe(part(read("by-tsc", name)));
  }
});

test("it serves under tacet/register, from the cache too", async () => {
  const { sh } = toolchainProject(APPLICATION);
  const start = () =>
    sh("env", "TACET_LEVEL=info", "node", "--import", "tacet/register", "src/main.ts");
  expectServed(await start());
  expectServed(await start());
});

test("its suite passes with tacet/jest, with coverage, and with ts-jest", async () => {
  const { sh } = toolchainProject(APPLICATION);
  const flags = ["--coverage", "--coverageReporters", "text"];
  expect(await sh("jest", ...flags)).toMatch(/orders\.service\.ts +\| +100[^]*1 passed/);
  expect(await sh("jest", "--transform", '{"\\\\.ts$":"ts-jest"}')).toContain("1 passed");
});
