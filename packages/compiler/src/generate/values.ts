// The code that makes text of a value that is no primitive.
import type { Format, Slot } from "../decide/draft.js";
import type { ByType } from "../decide/renderings.js";
import type { Route } from "../decide/routes.js";
import type { ts } from "../typescript.js";
import { call, type Code, js, literal } from "./code.js";
import { outputCode } from "./routes.js";
import { PREFIX, type Scope } from "./scope.js";
import { variableBeside } from "./stack-names.js";

const VALUE = `${PREFIX}value`;

/** @param at Where the code will stand, since the user may have hidden `JSON` there. */
export function byType(scope: Scope, rendering: ByType, value: Code, at: ts.Node): Code {
  switch (rendering.kind) {
    case "primitive":
      return value;
    case "json":
      return call(
        scope.isGlobal("JSON", at) ? "JSON.stringify" : scope.helper("showOptional"),
        value,
      );
    case "join":
      return rendering.borrowed
        ? js`("[" + [].join.call(${value}) + "]")`
        : js`("[" + ${value}.join() + "]")`;
    case "part":
      return call(scope.helper(rendering.helper), value);
    case "color":
      return js`("\\x1b[" + ${value}.code + "m")`;
    case "call": {
      const { method, result, mayThrow } = rendering;
      const converted = (each: Code): Code =>
        byType(scope, result, method ? js`${each}.${method}()` : js`${each}()`, at);
      if (!mayThrow) return converted(value);
      return call(scope.helper("showConverted"), value, js`(${VALUE}) => ${converted(VALUE)}`);
    }
  }
}

function formatCode(scope: Scope, route: Route, { kind, renderer }: Format): Code {
  // An applied `format` has the renderer already. It is asked for all the same, so that reports know who brought it.
  const render = scope.helper(renderer);
  if (kind === "renderer") return render;
  if (kind === "colors") return call(scope.helper("withColors"), render);
  if (route.applied) return variableBeside(scope, route.applied.owner, "format");
  return call(scope.helper("formatOf"), outputCode(scope, route), render);
}

/** The text of a value by the whole renderer, under the `format` of its stack. */
export function byRenderer(scope: Scope, route: Route, { radix, format }: Slot, value: Code): Code {
  const given = format as Format;
  const isSmall = given.renderer === "renderOnEspruino";
  // Only `show` knows of a bigint in a base, and Espruino has none.
  if (radix && !isSmall) {
    return call(
      scope.helper("show"),
      js`{ format: ${formatCode(scope, route, given)} }`,
      value,
      literal(radix),
    );
  }
  const inBase = radix ? call(scope.helper("inBaseIfNumber"), value, literal(radix)) : value;
  if (isSmall && given.kind === "renderer") return call(scope.helper("showOnEspruino"), inBase);
  return call(scope.helper("showBy"), formatCode(scope, route, given), inBase);
}
