# Publishes the course on every push to the default branch. Its address is under Deploy > Pages.
pages:
  image: node:22
  script:
    - npm install
    - npx --no unit-circle build --out public
  artifacts:
    paths:
      - public
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
