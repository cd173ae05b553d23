import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";
import "./style.css";
import "../../playground/style.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    app.component(
      "Playground",
      defineAsyncComponent(async () => (await import("../../playground/playground")).Playground),
    );
  },
} satisfies Theme;
