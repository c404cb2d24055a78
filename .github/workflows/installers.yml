name: Installers

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-22.04, system: linux, icon: png, type: deb, java: 25 }
          - { runner: windows-2022, system: windows, icon: ico, type: msi, java: 17 }
          - { runner: macos-14, system: macos, icon: icns, type: dmg, java: 17 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "${{ matrix.java }}", cache: maven }
      - run: mvn --batch-mode -Pinstaller package -Dsystem=${{ matrix.system }} -Dicon=${{ matrix.icon }}

      - if: matrix.system == 'linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./target/installer/*.deb
          fairweather simulate sample:klein --trials 1000 --out sample
      - if: matrix.system == 'windows'
        shell: pwsh
        run: |
          $installer = (Get-Item target/installer/*.msi).FullName
          Start-Process msiexec -Wait -ArgumentList '/i', "`"$installer`"", '/qn'
          Start-Process "$env:ProgramFiles/Fairweather/Fairweather.exe" -Wait -ArgumentList 'simulate sample:klein --trials 1000 --out sample'
      - if: matrix.system == 'macos'
        run: |
          echo Y | PAGER=cat hdiutil attach -mountpoint /Volumes/Fairweather target/installer/*.dmg
          grep -q CFBundleDocumentTypes /Volumes/Fairweather/Fairweather.app/Contents/Info.plist
          /Volumes/Fairweather/Fairweather.app/Contents/MacOS/Fairweather simulate sample:klein --trials 1000 --out sample
      - run: test -s sample/probabilities.csv

      - uses: actions/upload-artifact@v4
        with:
          name: fairweather-${{ matrix.system }}
          path: target/installer/*.${{ matrix.type }}
