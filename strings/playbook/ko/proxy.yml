name: 프록시 연결
words: 프록시
ambiguous: proxy
hints: 방화벽, 사내, 우회
unless: 리버스, nginx, 프록시 객체
on: [screen, command, library]
anywhere: true
failures:
  - title: 프록시에 연결할 수 없음
    given: 설정한 프록시가 응답하지 않는다
    when: 시스템이 요청을 보낸다
    outcome: 요청은 프록시 문제임을 밝히는 오류로 실패한다
    rules:
      - keyword: must_not
        text: 직접 연결로 대신하지 않는다.
rules:
  - keyword: must
    text: 프록시를 설정하면 밖으로 나가는 모든 요청이 프록시를 거친다.
  - keyword: must
    text: 프록시 아이디와 비밀번호를 지정할 수 있고, 로그에는 남기지 않는다.
edges:
  - situation: 환경 변수에 다른 프록시가 있다
    handling: 제품에 설정한 값을 따른다
noGos: []
consider:
  - HTTP와 SOCKS 중 무엇을 지원하나요?
question: 프록시는 방화벽을 지나려는 것인가요, 주소를 숨기려는 것인가요?
