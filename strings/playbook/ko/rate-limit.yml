name: 요청 속도 제한
words: 속도 제한, 요청 제한, 호출 제한, 레이트 리밋, rate limit, 스로틀, 쓰로틀
hints: 429, 분당, 초당, 남용
unless: cpu 스로틀
on: [api, screen, command, job, webhook, library]
failures:
  - title: 허용량 초과
    given: 기간 내 허용량을 다 썼다
    when: 요청이 추가로 발생한다
    outcome: 요청은 거부되고 다시 가능한 시점이 안내된다
    unless: 다운로드, 대역폭
    rules:
      - keyword: must_not
        text: 거부된 요청은 허용량에서 차감하지 않는다.
rules:
  - keyword: must_not
    text: 한 호출자의 요청을 다른 호출자의 허용량에서 차감하지 않는다.
    if: 사용자별, 남용, 스팸, ip별
  - keyword: must
    text: 병렬 요청은 어디서 처리되든 같은 허용량에서 차감한다.
    if: 병렬, 동시, 인스턴스
edges:
  - situation: 외부 서비스가 속도를 낮추라고 응답한 경우
    handling: 안내된 시간만큼 기다린 뒤 누락 없이 이어 간다
    if: 429, 외부
  - situation: 여러 사용자가 같은 IP를 쓰는 경우
    handling: 로그인한 사용자는 계정 기준으로 센다
    if: ip, 사용자별, 로그인
noGos:
  - subject: 한도 초과자 영구 차단
    reason: 설정 실수와 악용을 구분할 수 없다
    kind: not-provided
    if: 남용, 스팸, 공격
    unless: 차단
consider:
  - 무엇을 기준으로 세나요?
  - 초과분은 거부하나요, 대기시키나요?
  - 예외 대상은 누구인가요?
question: 지금 한도에 가장 가까운 정상 사용은 무엇인가요?
