name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

  sql-server:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    env:
      FOODI_TEST_CONTAINERS: "1"
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: dotnet test tests/Foodi.Tests --filter "DisplayName~SqlServer" -- RunConfiguration.TreatNoTestsAsError=true
