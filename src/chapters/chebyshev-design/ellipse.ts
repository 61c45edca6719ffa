import {linspace} from "../../dsp/index.js";
import type {SmithStage} from "../../dsp/index.js";
import {circle, dots, line} from "../../figures/index.js";
import type {Mark} from "../../figures/index.js";

export function halfAxes({VX, KX}: SmithStage): [width: number, height: number] {
  return VX && KX ? [Math.sinh(VX) / KX, Math.cosh(VX) / KX] : [1, 1];
}

export const guideCircle = circle([0, 0], 1, {dash: true, width: 1});

export function guideEllipse(stage: SmithStage): Mark {
  const [width, height] = halfAxes(stage);
  const angles = linspace(0, 2 * Math.PI, 97);
  const [x, y] = [angles.map((a) => width * Math.cos(a)), angles.map((a) => height * Math.sin(a))];
  return line(x, y, {colour: "pole", width: 1, opacity: 0.6});
}

/** For each pole, a dot where it began on the circle and a line to where it is now. */
export function journeys(stages: readonly SmithStage[]): Mark[] {
  return stages.flatMap(({circleRP, circleIP, RP, IP}) =>
    [1, -1].flatMap((side) => [
      line([circleRP, RP], [side * circleIP, side * IP], {colour: "muted", width: 1}),
      dots([circleRP], [side * circleIP], {colour: "muted"})
    ])
  );
}
