name: 새 명령
words: 서브커맨드, 하위 명령
ambiguous: 명령 추가, 명령어 추가, 커맨드 추가, 명령어 구현
hints: cli, 터미널, 스크립트, 명령줄, 셸, 쉘, 출력
unless: 디스코드, 슬래시, 채팅, 봇, 키보드, 음성
on: [command]
broad: true
failures: []
rules:
  - keyword: must
    text: 확인을 건너뛰는 옵션이 없으면 삭제 전에 확인을 받는다.
    if: 삭제, 제거, 정리, 초기화
edges:
  - situation: 곧바로 한 번 더 실행함
    handling: 같은 상태를 알리고 변경을 되풀이하지 않는다
    if: 생성, 만들, 설치, init
noGos: []
consider: []
question: 기존 명령의 옵션이 아니라 별도 명령이어야 하는 이유는 무엇인가요?
