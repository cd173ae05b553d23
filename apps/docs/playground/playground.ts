import { defineComponent, h, onBeforeUnmount, onMounted, ref, shallowRef, type VNode } from "vue";
import { dispatchChart } from "./chart";
import { type Editor, openEditor } from "./editor";
import { EXAMPLES } from "./examples";
import type { Answer, Fault, Solved } from "./messages";
import { SolverThread } from "./solver-thread";

/** Milliseconds after the last key. */
const PAUSE = 400;

function choice(label: string, options: readonly string[], value: string, set: (to: string) => void): VNode {
  const onChange = (event: Event): void => set((event.target as HTMLSelectElement).value);
  const items = options.map((option) => h("option", { selected: option === value }, option));
  return h("label", [label, h("select", { "aria-label": label, onChange }, items)]);
}

function openReport({ report }: Solved): void {
  window.open(URL.createObjectURL(new Blob([report], { type: "text/html" })));
}

function statusText({ status, solved }: Answer): string {
  if (status === "error") return "The model has faults.";
  const word = `${status[0].toUpperCase()}${status.slice(1)}`;
  return solved ? `${word}, total cost ${Math.round(solved.totalCost).toLocaleString("en")}` : word;
}

export const Playground = defineComponent(() => {
  const host = ref<HTMLElement>();
  const [example, scenario, node] = [ref("town"), ref(""), ref("")];
  const answer = shallowRef<Answer>();
  const isSolving = ref(true);
  let editor: Editor | undefined;
  let timer: number | undefined;

  const thread = new SolverThread((latest) => {
    answer.value = latest;
    isSolving.value = timer !== undefined;
  });

  function solveIn(delay: number): void {
    isSolving.value = true;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      timer = undefined;
      thread.solve({ text: editor?.text() ?? "", scenario: scenario.value });
    }, delay);
  }

  function chooseExample(name: string): void {
    example.value = name;
    editor?.replace(EXAMPLES.get(name) ?? "");
    solveIn(0);
  }

  function chooseScenario(name: string): void {
    scenario.value = name;
    solveIn(0);
  }

  function chooseNode(name: string): void {
    node.value = name;
  }

  function faultView({ severity, text, line }: Fault): VNode {
    const style = { class: ["fault", severity] };
    return line ? h("button", { ...style, onClick: () => editor?.goTo(line) }, text) : h("div", style, text);
  }

  function solvedView(solved: Solved): (VNode | undefined)[] {
    const shown = solved.nodes.find((dispatch) => dispatch.node === node.value) ?? solved.nodes.at(0);
    const names = solved.nodes.map((dispatch) => dispatch.node);
    return [
      h("div", { class: "bar" }, [
        shown && choice("Dispatch at", names, shown.node, chooseNode),
        h("button", { onClick: () => openReport(solved) }, "Open the full report"),
      ]),
      shown && dispatchChart(shown, solved.steps),
    ];
  }

  onMounted(() => {
    if (host.value) editor = openEditor(host.value, EXAMPLES.get(example.value) ?? "", () => solveIn(PAUSE));
    solveIn(0);
  });

  onBeforeUnmount(() => {
    clearTimeout(timer);
    thread.close();
    editor?.close();
  });

  return (): VNode => {
    const latest = answer.value;
    return h("div", { class: "playground" }, [
      h("div", [
        h("div", { class: "bar" }, [
          choice("Example", [...EXAMPLES.keys()], example.value, chooseExample),
          latest?.scenario ? choice("Scenario", latest.scenarios, latest.scenario, chooseScenario) : null,
        ]),
        h("div", { ref: host }),
      ]),
      h("div", { class: "answer", "aria-busy": isSolving.value }, [
        h(
          "div",
          { class: "bar", role: "status" },
          latest && !isSolving.value ? statusText(latest) : "Solving…",
        ),
        latest?.explanation ? h("pre", { class: "fault error" }, latest.explanation) : null,
        latest?.solved ? solvedView(latest.solved) : null,
        latest?.faults.map(faultView),
      ]),
    ]);
  };
});
