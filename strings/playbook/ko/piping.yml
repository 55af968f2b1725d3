name: 표준 입출력
words: stdin, stdout, 표준 입력, 표준 출력, 파이프
hints: 임시 파일, 파일, 리다이렉트, 스트림
unless: 파이프라인
on: [command]
failures: []
rules: []
edges:
  - situation: 파이프와 파일을 함께 지정함
    handling: 파일을 쓰고 파이프는 읽지 않는다
    if: stdin, 표준 입력
noGos: []
consider:
  - 파이프를 자동으로 감지하나요, 대시로 지정하나요?
question: 지금 파일 이름에서 알아내는 것 중 파이프로는 알 수 없는 것은 무엇인가요?
