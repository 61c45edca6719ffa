// Framework's settings for every course. The build stages a course's pages and bundled modules under `root` in a
// scratch folder, adds what course.yaml decides (title, pages, Markdown extensions), and runs Framework there.
export default {
  root: "src",
  output: "dist",
  style: "style.css",
  // The default is a font from another host.
  globalStylesheets: [],
  // Plain file servers do not map /notch to /notch.html.
  preserveExtension: true,
  preserveIndex: true,
  search: true,
  pager: true,
  toc: {label: "On this page"},
  footer: null
};
