package dev.bcl.declarative.crescendo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.declarative.document.Documents;
import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.document.Node;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What PowerShell's idioms become. An empty result means that the code is not translated. */
class TranslationTest {
  private static String flat(Optional<Mapping> keys) {
    return keys.map(found -> found.toYaml().strip().replaceAll("\\s+", " ")).orElse("untranslated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      string[] => param([string[]]$v) $v -join '','' => join: ','
      string[] => $args[0] -join ";" => join: ';'
      string[] => param($x) $x | % { "-I$_" } => each: [-I<it>]
      string[] => param($x) foreach ($i in $x) { '-v'; $i } => each: [-v, <it>]
      string => param($s) $s.ToUpper() => case: upper
      string => param($s) 'key=' + $s => each: [key=<it>]
      int => param([int]$v) $v * 1KB => multiply: 1024
      hashtable => param($h) $h.GetEnumerator() | % { "$($_.Key)=$($_.Value)" } => each: [<key>=<value>]
      int => param($v) $v + 1 => untranslated
      string => param($v) $v * 2 => untranslated
      string => param($v) "$v$other" => untranslated
      string => param($v) Resolve-Path $v => untranslated
      string[] => param($v) ($v | Sort-Object) -join ',' => untranslated
      string[] => param($v) "$v" => untranslated
      """)
  void transforms(String type, String code, String expected) {
    assertThat(flat(Transforms.translate(code, ParameterTypes.of(type)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      $args[0] | ConvertFrom-Json => format: json
      $args | Out-String | ConvertFrom-Json -Depth 10 => format: json
      param ( $r ) $r | ConvertFrom-Json => format: json
      ConvertFrom-Json -InputObject $args[0] => format: json
      ConvertFrom-Json ($args[0] -join '') => format: json
      PROCESS { $_ | ConvertFrom-Json } => format: json
      ($args[0] | ConvertFrom-Json).items => format: json path: items
      $input | ConvertFrom-Json | Add-Member -PassThru -TypeName 'My.Type' => format: json type: My.Type
      $input | Select-Object -Skip 2 | ConvertFrom-Csv => format: csv skip: '2' options: separator: ','
      $input | ConvertFrom-Csv -Delimiter "`t" => format: tsv
      $input | % { ConvertFrom-Json $_ } => format: json
      ($input -join "`n") | ConvertFrom-Json => format: json
      $input | & jc -q --df | ConvertFrom-Json => jc: df
      [xml]$args[0] => format: xml
      [xml]($input | Out-String) => format: xml
      $input | jc --ls | ConvertFrom-Json => jc: ls
      $input | jc --ls => untranslated
      $input | ConvertFrom-Json | Sort-Object name => untranslated
      $input | ConvertFrom-Json | ? { $_.a -match $unknown } => untranslated
      Get-Content x | ConvertFrom-Json => untranslated
      """)
  void handlers(String code, String expected) throws IOException {
    Node handler = Documents.parse("h.yaml", new Mapping().put("Handler", code).toYaml());
    assertThat(flat(Handlers.translate(handler, new ParameterNames()))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      [ValidateSet('a', "b c", IgnoreCase=$true)] => choices: [a, b c]
      [ValidateRange(1, 1KB)] => type: integer min: 1 max: 1024
      [ValidateRange('Positive')] => type: integer min: 1
      [ValidateScript({$_ -gt 0 -and $_ -le 9})] => type: integer min: 1 max: 9
      [ValidateCount(1,2)] => count: [1, 2]
      [ValidatePattern('^a+$')] => pattern: '(?i)^a+$'
      [ValidatePattern('(?<=a)b')] => untranslated
      [ValidateScript({Test-Path $_})] => untranslated
      [ValidateSet([Colours])] => untranslated
      """)
  void attributes(String code, String expected) throws IOException {
    Node attribute = Documents.parse("a.yaml", new Mapping().put("it", code).toYaml()).get("it");
    assertThat(flat(Validations.translate(attribute, ParameterTypes.of("int"))))
        .isEqualTo(expected);
  }
}
