name: 채팅과 메시지
words: 채팅, 쪽지, 다이렉트 메시지, 1:1 대화, 대화방, 메시지 보내기, 개인 메시지, dm 기능, 메신저 기능
hints: 메시지, 대화, 안 읽은, 실시간, 입력 중, chat
unless: 오류 메시지, 에러 메시지, 커밋 메시지, 메시지 큐, 챗봇, llm, ai 채팅, 읽음 표시
on: [screen, api]
has: [people, account, admin]
failures:
  - title: 메시지를 보낼 수 없음
    given: 연결이 끊겼거나 상대에게 전달할 수 없다
    when: 사용자가 메시지를 보낸다
    outcome: 시스템은 전송 실패로 표시하고 다시 보낼 수 있게 내용을 남긴다
    rules:
      - keyword: must
        text: 다시 보낸 메시지는 한 번만 전달한다.
rules:
  - keyword: must
    text: 대화는 참여자만 볼 수 있고 관리자도 볼 수 없다.
    if: 쪽지, 1:1, 개인, dm
  - keyword: must
    text: 대화마다 안 읽은 메시지 수를 보여 준다.
edges:
  - situation: 한쪽이 대화를 삭제한다
    handling: 삭제한 사람의 목록에서만 지운다
    if: 쪽지, 1:1, 개인, dm
  - situation: 참여자가 탈퇴한다
    handling: 남은 사람의 대화는 유지하고 탈퇴한 사용자로 표시한다
  - situation: 상대가 접속해 있지 않다
    handling: 메시지를 보관했다가 돌아오면 전달한다
noGos:
  - subject: 파일과 사진 전송
    reason: 저장소와 검수가 따로 필요하다
    kind: deferred
    unless: 음성, 영상, 통화, 파일, 사진, 이미지, 첨부
consider:
  - 누가 누구에게 대화를 걸 수 있나요?
  - 보낸 메시지를 고치거나 지울 수 있나요?
  - 나중에 들어온 사람도 이전 대화를 보나요?
question: 관리자가 메시지를 읽을 수 있나요? 참여자는 그 사실을 알고 있나요?
